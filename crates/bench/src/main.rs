//! Makes the benchmark's problems and times Opora on them. `tests/bench/solvers.ts` describes the protocol.

use std::{env, error::Error, fs, hint::black_box, io, time::Instant};

use opora_core::{Cell, Costs, Decimal, Line, Method, Problem, Table, solve};
use opora_study::{Family, Recipe};
use peak_alloc::PeakAlloc;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The peers need equal totals, so a dummy line is written out.
fn write(path: &str, problem: &Problem) -> Result<()> {
    let (mut supply, mut demand): (Vec<_>, Vec<_>) = (problem.supply().collect(), problem.demand().collect());
    match problem.dummy() {
        Some(Line::Row(_)) => supply.push(-problem.surplus()),
        Some(Line::Column(_)) => demand.push(problem.surplus()),
        None => {}
    }
    let (rows, columns) = (supply.len(), demand.len());
    let costs = (0..rows * columns)
        .map(|at| problem.cost(Cell { row: at / columns, column: at % columns }).unwrap_or_default());
    let numbers = supply.into_iter().chain(demand).chain(costs).map(|number| number.to_f64() as i32);
    Ok(fs::write(
        path,
        [rows as i32, columns as i32].into_iter().chain(numbers).flat_map(i32::to_le_bytes).collect::<Vec<_>>(),
    )?)
}

fn read(path: &str) -> Result<Problem> {
    let mut numbers: Vec<i32> = fs::read(path)?.as_chunks().0.iter().map(|&bytes| i32::from_le_bytes(bytes)).collect();
    let (rows, columns) = (numbers[0] as usize, numbers[1] as usize);
    let costs = Costs::from_i32(columns, numbers.split_off(2 + rows + columns));
    let amounts: Vec<Decimal> = numbers[2..].iter().map(|&amount| i64::from(amount).into()).collect();
    Ok(Problem::new(costs, &amounts[..rows], &amounts[rows..])?)
}

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    if let [family, size, seed, path] = &arguments[..] {
        let mut recipe = Recipe::default();
        (recipe.family, recipe.seed) = (Family::from_name(family).ok_or("no such family")?, seed.parse()?);
        return write(path, &recipe.generate(size.parse()?, 0)?);
    }
    let start = arguments.first().map(|name| Method::from_name(name).ok_or("no such method")).transpose()?;
    for path in io::stdin().lines() {
        let problem = read(&path?)?;
        HEAP.reset_peak_usage();
        let (held, begun) = (HEAP.current_usage(), Instant::now());
        let cost = if let Some(method) = start {
            let table = Table::new(black_box(&problem));
            table.cost(&table.start(method))
        } else {
            solve(black_box(&problem))?.optimum().map(|optimum| optimum.cost)
        };
        let ms = begun.elapsed().as_secs_f64() * 1000.0;
        println!("{ms} {} {}", cost.ok_or("no plan")?, HEAP.peak_usage() - held);
    }
    Ok(())
}
