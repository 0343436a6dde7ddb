compare-title = Which starting plan is best?
compare-intro = A transportation problem is solved in two stages: a quick rule builds a starting plan, and the method of potentials improves it to the optimum. Your browser is putting the rules to the test on random problems.
found-on = On { $count } { $count ->
    [one] problem
   *[other] problems
  } of size { $size }
found-closest = { $on }, { $best } started closest to the optimum, { $near } off on average, and { $worst } farthest, { $far } off.
found-alike = { $on }, { $methods } { $count ->
    [one] started
   *[other] all started
  } { $deviation } from the optimum on average.
found-no-deviation = { $on }, the deviation from the optimum is undefined: the optimum is 0, or no start has a finite cost.
found-iterations = The fewest iterations came after { $methods }: { $few }, against as many as { $most }.
found-fastest = With building and optimising counted together, { $methods } { $count ->
    [one] was
   *[other] were
  } the fastest, at { $time } a problem.
run-description = { $count } random { $count ->
    [one] problem
   *[other] problems
  } each of { $sizes }; costs { $costs }; supplies and demands { $amounts }; seed { $seed }.
change-experiment = Change the experiment
input-sizes = Sizes, suppliers × consumers
input-count = Problems of each size
input-seed = Seed
input-costs = Range of costs
input-amounts = Range of supply and demand
input-methods = Methods
run = Run
run-article = Back to the article’s settings
fault-not-a-size = “{ $text }” is not a size. Write sizes like 3x4, 10x10.
fault-empty-size = { $size } is empty: a problem needs at least one supplier and one consumer.
fault-size-too-large = { $size } is past the limit of 25 million routes.
fault-size-count = Give from 1 to { $most } sizes, such as 3x4, 10x10.
fault-count = Give a whole number from 1 to { $most }.
fault-too-much-work = The problems of one size may hold 25 million routes in all, so at { $size } the most is { $most }.
fault-not-a-range = Give two whole numbers, such as 5..20.
fault-backwards = The range runs backwards: { $low } is more than { $high }.
fault-out-of-range = Keep the range between { $low } and { $high }.
fault-seed = Give a whole number, 0 or more, of up to 19 digits.
fault-unknown-method = There is no method called “{ $name }”.
fault-methods = Choose at least one method, and none twice.
status-solving = Solving the problems…
status-timing = Timing the methods…
status-done = Finished. Every optimum passed its check.
status-stopped = Stopped. What was finished is shown.
section-quality = How good is the start?
section-time = How long does it take?
section-details = One size in detail
table-2-caption = The article’s Table 2 for this run: means over { $count } { $count ->
    [one] problem
   *[other] problems
  } of size { $size }. ★ marks the best.
column-start_cost = Z₀
column-deviation = δ, %
column-iterations = N
column-build_ms = t, µs
column-optimize_ms = T, µs
column-k_eff = K_eff
column-k_conv = K_conv
column-k_scale = K_scale
explain-start_cost = Z₀ is the cost of the starting plan.
explain-deviation = δ = |Z₀ − Z*| / |Z*| is how far that is from the optimum Z*.
explain-iterations = N counts the iterations of the method of potentials.
explain-build_ms = t is the time to build the start: the median round, with the fastest and slowest below it.
explain-optimize_ms = T is the time from the start to the optimum. The article does not measure it.
explain-k_eff = K_eff = (100 − δ) / t is accuracy per millisecond of building.
explain-k_conv = K_conv = (100 − δ) / N is accuracy per iteration; with N = 0 the start is already optimal.
explain-k_scale = K_scale = (100 − δ) / (t·n) also divides by the n cells of the table.
already-optimal = already optimal
not-ranked = not ranked
note-not-ranked = Where δ is above 100 %, all three criteria turn negative and a slower method would score higher. Those values are shown, but cannot be ranked.
note-undefined-deviation = δ is undefined where the optimum is 0 or a start has no finite cost. Such problems are left out of its mean.
note-widened = { $size } cannot balance within the given range, so its shorter side has amounts from { $low } to { $high }.
note-clock = This browser’s clock, performance.now(), moves in steps of { $step }. Each time therefore comes from a loop over all the problems that lasts at least 50 steps, in five rounds after a warm-up.
download-csv = Download the results (CSV)
axis-size = Size, suppliers × consumers
chart-not-timed = No times yet.
chart-undefined = Nothing to draw: the values are undefined.
chart-title-deviation = Deviation from the optimum
chart-remark-deviation = The mean; lower is better.
chart-axis-deviation = Deviation δ, %
chart-title-iterations = Iterations to the optimum
chart-remark-iterations = The mean; lower is better.
chart-axis-iterations = Iterations N
chart-title-build_ms = Building the start
chart-remark-build_ms = Median time a problem, on a log scale.
chart-axis-build_ms = Time t, µs
chart-title-optimize_ms = Optimising it
chart-remark-optimize_ms = Median time a problem, on a log scale.
chart-axis-optimize_ms = Time T, µs
chart-title-k_eff = Efficiency, K_eff
chart-remark-k_eff = Higher is better.
chart-axis-k_eff = (100 − δ) / t, per ms
chart-title-k_conv = Convergence, K_conv
chart-remark-k_conv = Higher is better.
chart-axis-k_conv = (100 − δ) / N
chart-title-k_scale = Scalability, K_scale
chart-remark-k_scale = Higher is better.
chart-axis-k_scale = (100 − δ) / (t·n), per ms
scatter-title = Deviation against iterations, { $size }
scatter-remark = A point for each problem and method. Click one to open its problem.
scatter-remark-some = A point for each method on each of the first { $count } problems. Click one to open its problem.
scatter-tip = Problem { $number }: δ = { $deviation }, N = { $iterations }
scatter-table = δ · N for each problem
article-title = The article’s case
article-intro = The article works through one problem, from a freight forwarder in Almaty: three suppliers and four consumers. Here it is, solved in your browser.
article-table-1 = Table 1: the cost of a unit on each route
article-starts = The four starting plans
article-start = { $method }: Z₀ = { $cost }
article-proof-title = The optimum and its proof
article-optimum = The optimal plan, Z* = { $cost }, with its potentials u and v, and Δ = c − u − v in the empty cells
article-proof = No Δ is negative, so every route costs at least u + v. Any plan therefore costs at least the sum of each potential times its supply or demand: { $sum } = { $cost }. This plan costs exactly that.
article-difference = The article’s Table 2 prints start costs of { $printed }. They are below { $cost }, so they cannot be the costs of plans for Table 1 as it is printed. Both sets of figures follow.
article-figures = The printed figures beside the computed ones
article-source = Source
article-printed = printed
article-computed = computed
article-time = t, ms
article-times = The article timed a Python program, and this page times WebAssembly on your device. Times, K_eff and K_scale can be compared between methods, but not between the two sources.
