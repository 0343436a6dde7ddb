compare-title = Какой начальный опорный план лучше?
compare-intro = Транспортную задачу решают в два этапа: быстрое правило строит начальный опорный план, а метод потенциалов доводит его до оптимума. Ваш браузер проверяет эти правила на случайных задачах.
found-on = На { $count } { $count ->
    [one] задаче
   *[other] задачах
  } размера { $size }
found-closest = { $on } ближе всего к оптимуму { $count ->
    [one] начинает
   *[other] начинают
  } { $best }: в среднем { $near } отклонения. Дальше всего — { $worst }: { $far }.
found-alike = { $on } { $methods } { $count ->
    [one] даёт
   *[other] дают одно и то же
  } среднее отклонение от оптимума: { $deviation }.
found-no-deviation = { $on } отклонение от оптимума не определено: оптимум равен 0 или ни у одного начального плана нет конечной стоимости.
found-iterations = Меньше всего итераций { $count ->
    [one] требует
   *[other] требуют
  } { $methods }: { $few } против { $most } у худшего.
found-fastest = По общему времени построения и оптимизации быстрее всех { $methods }: { $time } на задачу.
run-description = Размеры { $sizes }, по { $count } { $count ->
    [one] случайной задаче
    [few] случайные задачи
   *[other] случайных задач
  }
change-experiment = Изменить эксперимент
input-sizes = Размеры, поставщики × потребители
input-count = Задач каждого размера
input-seed = Зерно генератора
input-costs = Диапазон тарифов
input-amounts = Диапазон запасов и потребностей
input-methods = Методы
run = Запустить
run-article = Вернуть настройки статьи
fault-not-a-size = «{ $text }» — не размер. Пишите размеры так: 3x4, 10x10.
fault-empty-size = Размер { $size } пуст: нужен хотя бы один поставщик и один потребитель.
fault-size-too-large = Размер { $size } превышает предел в 25 миллионов маршрутов.
fault-size-count = Укажите от 1 до { $most } размеров, например 3x4, 10x10.
fault-count = Укажите целое число от 1 до { $most }.
fault-too-much-work = В задачах одного размера может быть всего 25 миллионов маршрутов, поэтому для { $size } предел — { $most }.
fault-not-a-range = Укажите два целых числа, например 5..20.
fault-backwards = Диапазон задан наоборот: { $low } больше, чем { $high }.
fault-out-of-range = Диапазон должен лежать между { $low } и { $high }.
fault-seed = Укажите целое неотрицательное число, не длиннее 19 цифр.
fault-unknown-method = Метода «{ $name }» нет.
fault-methods = Выберите хотя бы один метод, без повторов.
status-solving = Решаем задачи…
status-timing = Измеряем время…
status-done = Готово. Каждый оптимум прошёл проверку.
status-stopped = Остановлено. Показано то, что успели посчитать.
section-quality = Насколько хорош начальный план?
section-time = Сколько это занимает времени?
section-details = Один размер подробно
table-2-caption = Таблица 2 статьи для этого запуска: средние по { $count } { $count ->
    [one] задаче
   *[other] задачам
  } размера { $size }. ★ — лучшее значение.
column-start_cost = Z₀
column-deviation = δ, %
column-iterations = N
column-build_ms = t, мкс
column-optimize_ms = T, мкс
column-k_eff = K_eff
column-k_conv = K_conv
column-k_scale = K_scale
explain-start_cost = Z₀ — стоимость начального плана.
explain-deviation = δ = |Z₀ − Z*| / |Z*| — её отклонение от оптимума Z*.
explain-iterations = N — число итераций метода потенциалов.
explain-build_ms = t — время построения плана: медиана замеров, под ней наименьший и наибольший.
explain-optimize_ms = T — время от начального плана до оптимума. В статье оно не измерялось.
explain-k_eff = K_eff = (100 − δ) / t — точность на миллисекунду построения.
explain-k_conv = K_conv = (100 − δ) / N — точность на итерацию; при N = 0 план уже оптимален.
explain-k_scale = K_scale = (100 − δ) / (t·n) — то же, что K_eff, на одну из n клеток таблицы.
already-optimal = уже оптимален
not-ranked = вне рейтинга
note-not-ranked = При δ больше 100 % все три критерия отрицательны, и более медленный метод получил бы оценку выше. Такие значения показаны, но сравнивать по ним нельзя.
note-undefined-deviation = δ не определено, если оптимум равен 0 или у начального плана нет конечной стоимости. Такие задачи в среднее δ не входят.
note-widened = Задачу { $size } нельзя сбалансировать в заданном диапазоне, поэтому объёмы короткой стороны взяты от { $low } до { $high }.
note-clock = Часы этого браузера, performance.now(), идут с шагом { $step }. Поэтому каждый замер — это цикл по всем задачам длительностью не менее 50 шагов; после разогрева делается пять замеров.
download-csv = Скачать результаты (CSV)
axis-size = Размер задачи
chart-not-timed = Замеров времени пока нет.
chart-undefined = Рисовать нечего: значения не определены.
chart-title-deviation = Отклонение от оптимума
chart-remark-deviation = Среднее; чем меньше, тем лучше.
chart-axis-deviation = Отклонение δ, %
chart-title-iterations = Итерации до оптимума
chart-remark-iterations = Среднее; чем меньше, тем лучше.
chart-axis-iterations = Итерации N
chart-title-build_ms = Построение начального плана
chart-remark-build_ms = Медиана на задачу, логарифмическая шкала.
chart-axis-build_ms = Время t, мкс
chart-title-optimize_ms = Оптимизация плана
chart-remark-optimize_ms = Медиана на задачу, логарифмическая шкала.
chart-axis-optimize_ms = Время T, мкс
chart-title-k_eff = Эффективность, K_eff
chart-remark-k_eff = Чем больше, тем лучше.
chart-axis-k_eff = (100 − δ) / t, 1/мс
chart-title-k_conv = Сходимость, K_conv
chart-remark-k_conv = Чем больше, тем лучше.
chart-axis-k_conv = (100 − δ) / N
chart-title-k_scale = Масштабируемость, K_scale
chart-remark-k_scale = Чем больше, тем лучше.
chart-axis-k_scale = (100 − δ) / (t·n), 1/мс
scatter-title = Отклонение и число итераций, { $size }
scatter-remark = По точке на каждую задачу и метод.
scatter-remark-some = По точке на каждый метод; показаны первые задачи, всего { $count }.
scatter-click = Нажмите на точку, чтобы открыть задачу.
scatter-tip = Задача { $number }: δ = { $deviation }, N = { $iterations }
scatter-table = δ · N для каждой задачи
article-title = Пример из статьи
article-intro = В статье разобрана одна задача экспедиторской компании из Алматы: три поставщика и четыре потребителя. Ниже она решена в вашем браузере.
article-table-1 = Таблица 1: тарифы на перевозку единицы груза
article-starts = Четыре начальных плана
article-start = { $method }: Z₀ = { $cost }
article-proof-title = Оптимум и его доказательство
article-optimum = Оптимальный план, Z* = { $cost }, с потенциалами u и v и оценками Δ = c − u − v в свободных клетках
article-proof = Отрицательных Δ нет, то есть каждый тариф не меньше u + v. Значит, любой план стоит не меньше суммы потенциалов, умноженных на запасы и потребности: { $sum } = { $cost }. Этот план стоит ровно столько.
article-difference = В таблице 2 статьи напечатаны начальные стоимости { $printed }. Они меньше { $cost }, поэтому не могут быть стоимостями планов для таблицы 1 в напечатанном виде. Ниже приведены оба набора чисел.
article-figures = Напечатанные и вычисленные значения
article-source = Источник
article-printed = в статье
article-computed = вычислено
article-time = t, мс
article-times = В статье измерялась программа на Python, а здесь — WebAssembly на вашем устройстве. Время, K_eff и K_scale можно сравнивать между методами, но не между источниками.
run-costs = тарифы { $range }
run-amounts = запасы и потребности { $range }
run-seed = зерно { $seed }
run-files = Ваши задачи, всего { $count }. Они рассматриваются вместе; средний размер — { $size }.
run-own = На моих файлах…
run-scaling = Размеры до 500×500
all-methods = Все десять
input-family = Вид задач
fault-unknown-family = Вида задач «{ $name }» нет.
family-study = Как в статье: равномерные тарифы
family-wide = Тарифы от 1 до 10 000
family-map = Расстояния на карте
family-assignment = Назначения: все объёмы равны 1
family-images = Одно изображение в другое
family-clustered = Потребители в нескольких городах
family-ties = Много равных тарифов: от 1 до 3
family-degenerate = Вырожденные: объёмы 10, 20, 30
family-unbalanced = Открытые задачи
forecast-seconds = Запуск займёт около { $count } с.
forecast-minutes = Запуск займёт около { $count } мин.
status-opened = Открыто из файла.
tabs = Разделы результатов
tab-overview = Обзор
tab-statistics = Статистика
tab-growth = Рост с размером
tab-claims = Выводы статьи
tab-advice = Какой метод выбрать?
tab-report = Отчёт
section-means = Насколько точны средние?
section-spread = Каков разброс между задачами?
section-pairs = Значимо ли различие?
intervals-remark = Среднее и его 95-процентный доверительный интервал.
stat-means = Средние для { $size } с 95-процентными доверительными интервалами; задач: { $count }. ρ — ранговая корреляция Спирмена.
stat-optimal = Сразу оптимален
stat-most-optimal = Чаще всего сразу оптимален план «{ $method }»: в { $share } задач.
stat-never-optimal = Ни один начальный план не оказался оптимальным.
stat-correlation = По всем начальным планам ({ $count }) { $finding ->
    [more] чем больше отклонение, тем больше итераций
    [fewer] чем больше отклонение, тем меньше итераций
   *[none] явной связи между отклонением и итерациями нет
  }: ρ = { $rho }.
stat-no-correlation = Отклонение и итерации меняются слишком мало, чтобы искать связь.
pair-caption = Победы–ничьи–поражения строки против столбца по { $deviation ->
    [yes] отклонению
   *[no] итерациям
  }. ★ — явное преимущество.
pair-record = побед { $wins }, ничьих { $ties }, поражений { $losses }; { $p }
pair-better = «{ $first }» лучше, чем «{ $second }» ({ $record }).
pair-unclear = Явного различия нет: «{ $first }» и «{ $second }» ({ $record }).
pair-note = Значения p получены парным критерием Уилкоксона с поправкой Холма на все пары. Различие явное при p < 0,05.
pair-needs-two = Нужны хотя бы два метода.
box-remark = В ящике — средняя половина задач, черта — медиана, усы доходят до крайних значений.
box-least = Минимум
box-median = Медиана
box-greatest = Максимум
profile-title = Профиль производительности по общему времени
profile-remark = Доля задач, которые метод решает не более чем в τ раз медленнее самого быстрого. Чем выше и левее, тем лучше.
profile-found = Чаще всех быстрее «{ $method }»: в { $share } задач из { $count }, измеренных по одной.
profile-tip = Не медленнее, чем в { $factor } раза: { $share }
profile-x = τ, во сколько раз медленнее
profile-y = Доля задач, %
growth-title = { $total ->
    [yes] Построение и оптимизация
   *[no] Построение начального плана
  }
growth-remark = Обе шкалы логарифмические. Время растёт как nᵏ; подобранное k — в легенде.
growth-x = n = √(строки × столбцы)
growth-y = Время, мс
claims-intro = Каждый вердикт вычислен по этому запуску, для наибольшего размера { $size }. Измените эксперимент — и вердикты могут измениться.
claim-vogel-best = План Фогеля ближе всех к оптимуму и требует меньше всего итераций
claim-northwest-fast-and-far = План северо-западного угла строится быстрее всех и дальше всех от оптимума
claim-double-preference-between = Двойное предпочтение — между минимальной стоимостью и Фогелем
claim-fewer-iterations = Чем лучше план, тем меньше итераций, и выигрыш растёт с размером
claim-less-work = Лучший начальный план сокращает общую работу
verdict-supported = ✓ Подтверждается: все проверки пройдены.
verdict-undecided = ? Не решено: явно против ничего нет, но не все проверки дали ясный ответ.
verdict-contradicted = × Опровергается: хотя бы в одной проверке явно верно обратное.
holds-supported = да
holds-undecided = неясно
holds-contradicted = нет
check-caption = Проверки вывода { $number }
check-what = Проверка
check-found = Получено
check-holds = Верно?
check-deviation = Ближе к оптимуму: { $first }, чем { $second }
check-iterations = Меньше итераций: { $first }, чем { $second }
check-build = Быстрее строится: { $first }, чем { $second }
check-total = Меньше общее время: { $first }, чем { $second }
check-saving = Выигрыш в итерациях ({ $first } и { $second }) растёт начиная с { $size }
check-no-data = нет в этом запуске
check-none = В этом запуске ни один из четырёх планов статьи не лучше другого явно.
weight-accuracy = Точность
weight-time = Время
weight-steadiness = Стабильность
advice-found = При весах { $weights } выбирайте «{ $method }». Никто не обходит сразу по времени и по отклонению: { $unbeaten }.
advice-caption = Рейтинг для { $size }. ★ — методы, которые никто не обходит сразу по времени и по отклонению.
advice-score = Балл
advice-time = Общее время
advice-spread = Разброс δ
advice-note = Балл — это 100 × взвешенное среднее отношений «лучшее ÷ своё» по трём показателям; к δ и его стандартному отклонению прибавляется единица.
advice-waiting = Для рейтинга нужны время и отклонения, а для этого размера их пока нет.
report-documents = Отчёт
report-data = Данные
report-runs = Все прогоны (CSV)
report-save = Сохранить эксперимент
report-open = Открыть сохранённый…
report-ran-on = Выполнено: { $text }
report-clock = Шаг часов: { $step }
