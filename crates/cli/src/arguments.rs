//! The command line. The doc comments here are the help text.

use std::path::PathBuf;

use clap::{
    Args, Parser,
    builder::{PossibleValuesParser, TypedValueParser},
};
use opora_core::Method;
use opora_study::{Family, Range, Recipe, Settings, Size};

/// Solve transportation problems exactly, and compare the methods that build a starting plan.
#[derive(Parser)]
#[command(name = "opora", version, after_help = "Exit status: 0 done, 1 no feasible plan, 2 bad input or arguments.")]
pub enum Command {
    /// Find the optimal plan of each problem
    Solve(Solve),
    /// Compare starting methods on one problem
    Compare(Compare),
    /// Compare and time starting methods on seeded random problems
    Experiment(Experiment),
    /// Print a seeded random problem as JSON
    Generate(Generate),
}

#[derive(Args)]
pub struct Solve {
    /// JSON problems; - is standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Start with this method and go on by the method of potentials, instead of taking the fastest way
    #[arg(long, value_name = "METHOD", value_parser = method())]
    pub start: Option<Method>,
    /// Read the table as profits, and find the greatest
    #[arg(long)]
    pub maximize: bool,
    /// Write every step as JSON, from --start or else from vogel; up to 30x30
    #[arg(long)]
    pub steps: bool,
    /// Report how long solving took
    #[arg(long)]
    pub time: bool,
    #[command(flatten)]
    pub destination: Destination,
}

#[derive(Args)]
pub struct Compare {
    /// A JSON problem; - is standard input
    pub file: PathBuf,
    #[command(flatten)]
    pub choice: Methods,
    /// Read the table as profits, and find the greatest
    #[arg(long)]
    pub maximize: bool,
    /// Write JSON instead of tables
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Experiment {
    /// Sizes as suppliers x consumers, separated by commas
    #[arg(long, value_name = "MxN", value_delimiter = ',', default_values_t = Settings::default().sizes)]
    sizes: Vec<Size>,
    /// Problems of each size
    #[arg(long, value_name = "N", default_value_t = Settings::default().count)]
    count: u32,
    #[command(flatten)]
    generator: Generator,
    #[command(flatten)]
    choice: Methods,
    #[command(flatten)]
    pub destination: Destination,
}

impl Experiment {
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        settings.recipe = self.generator.recipe();
        settings.sizes.clone_from(&self.sizes);
        settings.count = self.count;
        settings.methods.clone_from(&self.choice.methods);
        settings
    }
}

#[derive(Args)]
pub struct Generate {
    /// Suppliers x consumers, such as 3x4
    #[arg(long, value_name = "MxN")]
    pub size: Size,
    /// Which of an experiment's problems of this size, from 0
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub index: u32,
    #[command(flatten)]
    pub generator: Generator,
}

#[derive(Args)]
pub struct Methods {
    /// Starting methods, separated by commas
    #[arg(long, value_name = "METHOD", value_delimiter = ',', value_parser = method())]
    #[arg(default_values = Settings::default().methods.into_iter().map(Method::name))]
    pub methods: Vec<Method>,
}

#[derive(Args)]
pub struct Destination {
    /// Write JSON instead of tables
    #[arg(long)]
    pub json: bool,
    /// Write to this file, as JSON if its name ends in .json
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
}

impl Destination {
    pub fn wants_json(&self) -> bool {
        let extension = self.output.as_ref().and_then(|path| path.extension());
        self.json || extension.is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
    }
}

#[derive(Args)]
pub struct Generator {
    /// The same seed always gives the same problems
    #[arg(long, value_name = "N", default_value_t = Settings::default().recipe.seed)]
    seed: u64,
    /// The kind of problem
    #[arg(long, value_parser = family(), default_value = Settings::default().recipe.family.name())]
    family: Family,
    /// The range of costs, both ends included
    #[arg(long, value_name = "LOW..HIGH", value_parser = range, allow_hyphen_values = true)]
    #[arg(default_value_t = Settings::default().recipe.costs)]
    costs: Range,
    /// The range of supplies and demands, both ends included
    #[arg(long, value_name = "LOW..HIGH", value_parser = range, allow_hyphen_values = true)]
    #[arg(default_value_t = Settings::default().recipe.amounts)]
    amounts: Range,
}

impl Generator {
    pub fn recipe(&self) -> Recipe {
        let mut recipe = Settings::default().recipe;
        (recipe.seed, recipe.family, recipe.costs, recipe.amounts) = (self.seed, self.family, self.costs, self.amounts);
        recipe
    }
}

fn method() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()))
        .try_map(|name| Method::from_name(&name).ok_or("unknown method"))
}

fn family() -> impl TypedValueParser<Value = Family> {
    PossibleValuesParser::new(Family::ALL.iter().map(|family| family.name())).try_map(Family::try_from)
}

fn range(text: &str) -> Result<Range, &'static str> {
    let number = |text: &str| text.trim().parse().ok();
    let range = text.split_once("..").and_then(|(low, high)| Some(Range { low: number(low)?, high: number(high)? }));
    range.ok_or("expected two whole numbers, such as 5..20")
}
