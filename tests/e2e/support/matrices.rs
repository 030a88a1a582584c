//! Small random matrices, and a way to evaluate in them that shares no code with the product.

use fastrand::Rng;

/// Connective k is named `ck`. Value 0 is undesignated, and the last is designated.
#[derive(Clone)]
pub struct Tables {
    pub designated: Vec<bool>,
    /// Each is an arity, and the values that each cell allows.
    pub connectives: Vec<(usize, Vec<Vec<usize>>)>,
}

#[derive(Clone, PartialEq)]
pub enum Formula {
    Variable(usize),
    Applied(usize, Vec<Formula>),
}

impl Formula {
    pub fn size(&self) -> usize {
        1 + self.operands().iter().map(Self::size).sum::<usize>()
    }

    pub fn text(&self) -> String {
        match self {
            Self::Variable(index) => format!("p{index}"),
            Self::Applied(connective, operands) if operands.is_empty() => format!("c{connective}"),
            Self::Applied(connective, operands) => {
                format!(
                    "c{connective}({})",
                    Vec::from_iter(operands.iter().map(Self::text)).join(", ")
                )
            }
        }
    }

    fn operands(&self) -> &[Self] {
        if let Self::Applied(_, operands) = self { operands } else { &[] }
    }

    fn add_parts<'a>(&'a self, parts: &mut Vec<&'a Self>) {
        self.operands().iter().for_each(|operand| operand.add_parts(parts));
        parts.extend((!parts.contains(&self)).then_some(self));
    }
}

/// Each formula comes with whether it stands on the left.
pub fn sequent_text(sequent: &[(Formula, bool)], arrow: &str) -> String {
    let side = |on_the_left: bool| {
        let formulas = sequent.iter().filter(|(_, is_left)| *is_left == on_the_left);
        Vec::from_iter(formulas.map(|(formula, _)| formula.text())).join(", ")
    };
    format!("{} {arrow} {}", side(true), side(false))
}

impl Tables {
    pub fn random_formula(&self, rng: &mut Rng, depth: usize) -> Formula {
        if depth == 0 || rng.usize(..4) == 0 {
            return Formula::Variable(rng.usize(..2));
        }
        let connective = rng.usize(..self.connectives.len());
        let operands =
            (0..self.connectives[connective].0).map(|_| self.random_formula(rng, depth - 1));
        Formula::Applied(connective, operands.collect())
    }

    pub fn random_sequent(&self, rng: &mut Rng) -> Vec<(Formula, bool)> {
        (0..rng.usize(1..=4)).map(|_| (self.random_formula(rng, 2), rng.bool())).collect()
    }

    pub fn random(rng: &mut Rng, values: usize, arities: &[usize], has_choices: bool) -> Self {
        let designated =
            (0..values).map(|value| value == values - 1 || value > 0 && rng.bool()).collect();
        let mut cell = |_| {
            let count = 1 + usize::from(has_choices && rng.usize(..4) == 0);
            rng.choose_multiple(0..values, count)
        };
        let table =
            |&arity: &usize| (arity, (0..values.pow(arity as u32)).map(&mut cell).collect());
        Self { designated, connectives: arities.iter().map(table).collect() }
    }

    pub fn with_one_cell_changed(&self, rng: &mut Rng) -> Self {
        let mut other = self.clone();
        let cells = &mut other.connectives.last_mut().unwrap().1;
        let place = rng.usize(..cells.len());
        cells[place] = vec![(cells[place][0] + 1) % self.designated.len()];
        other
    }

    pub fn toml(&self) -> String {
        let count = self.designated.len();
        let list = |items: &[String]| format!("[{}]", items.join(", "));
        let designated = (0..count).filter(|&value| self.designated[value]);
        let names =
            |values: Vec<usize>| Vec::from_iter(values.iter().map(|value| format!("v{value}")));
        let [values, designated] = [names((0..count).collect()), names(designated.collect())];
        let mut text = format!("values = {values:?}\ndesignated = {designated:?}\n[connectives]\n");
        for (place, (arity, cells)) in self.connectives.iter().enumerate() {
            let cells =
                cells.iter().map(|cell| format!("'{{{}}}'", names(cell.clone()).join(", ")));
            let nested = (0..*arity)
                .fold(Vec::from_iter(cells), |rows, _| rows.chunks(count).map(list).collect());
            text += &format!("c{place} = {}\n", nested[0]);
        }
        text
    }

    pub fn cell(&self, connective: usize, operands: impl Iterator<Item = usize>) -> &[usize] {
        &self.connectives[connective].1
            [operands.fold(0, |row, value| row * self.designated.len() + value)]
    }

    /// All of at most this size. No connective has more than two operands.
    pub fn formulas(&self, variables: usize, size: usize) -> Vec<Formula> {
        let smaller = if size > 1 { self.formulas(variables, size - 1) } else { Vec::new() };
        let mut all = Vec::from_iter((0..variables).map(Formula::Variable));
        for (place, &(arity, _)) in self.connectives.iter().enumerate() {
            let longer = |lists: Vec<Vec<Formula>>, _| {
                let each = |list: Vec<Formula>| {
                    smaller.iter().map(move |one| [&list[..], std::slice::from_ref(one)].concat())
                };
                lists.into_iter().flat_map(each).collect()
            };
            let applied = (0..arity)
                .fold(vec![Vec::new()], longer)
                .into_iter()
                .map(|own| Formula::Applied(place, own));
            all.extend(applied.filter(|formula| formula.size() <= size));
        }
        all
    }

    /// Each formula comes with whether it stands on the left.
    pub fn is_refutable(&self, sequent: &[(Formula, bool)]) -> bool {
        let mut parts = Vec::new();
        sequent.iter().for_each(|(formula, _)| formula.add_parts(&mut parts));
        let place = |formula: &Formula| parts.iter().position(|own| *own == formula).unwrap();
        let mut valuations = vec![Vec::<usize>::new()];
        for part in &parts {
            let extended = |values: &Vec<usize>| {
                let allowed = match part {
                    Formula::Variable(_) => (0..self.designated.len()).collect(),
                    Formula::Applied(own, operands) => {
                        self.cell(*own, operands.iter().map(|one| values[place(one)])).to_vec()
                    }
                };
                Vec::from_iter(allowed.into_iter().map(|value| [&values[..], &[value]].concat()))
            };
            valuations = valuations.iter().flat_map(extended).collect();
        }
        valuations.iter().any(|values| {
            sequent
                .iter()
                .all(|(formula, is_left)| self.designated[values[place(formula)]] == *is_left)
        })
    }
}
