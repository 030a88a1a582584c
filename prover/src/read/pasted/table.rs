//! Reads the tables under one head, in whatever layout they have.

use super::fields::{self, Field};
use super::filling::{Filling, Target};
use super::formula::{Applied, is_a_letter};
use super::head::{self, Grid, HEAD_FORM, Heading, Layout, Mismatch};
use super::markup;
use super::rows::{Row, Rows, crowded_row, is_only_layout};
use super::values::Values;
use crate::diagnostic::Diagnostic;
use crate::read::source::RawLine;
use crate::syntax::schema::LETTERS;
use gsix_check::syntax::tables::matrix::{MAX_TABLES, Matrix as Tables, Table};
use gsix_check::syntax::token::spelling;

const MOST_OPERANDS: usize = LETTERS.len();

/// The tables that some lines give.
pub struct Pasted {
    pub tables: Vec<PastedTable>,
    /// The number of the last line that belongs to them.
    pub last_line: usize,
    pub captions: Vec<String>,
}

pub struct PastedTable {
    pub table: Table,
    /// This points at its connective, for whatever is to be said of the table.
    pub position: Diagnostic,
    /// Whether only custom says that a row is for the first operand, and a column for the second.
    pub is_oriented_by_custom: bool,
}

/// Reads the tables that start at this line. Returns `None` if the lines were not meant as a table. A
/// rule or a command of layout that starts no table gives no tables.
pub fn read(first: RawLine, origin: &str, matrix: &Tables) -> Option<Result<Pasted, Diagnostic>> {
    let values = &Values::of(matrix);
    let mut reader = Reader { origin, values, rows: Rows::from(first, values), last: first };
    let tables = match reader.rows.take() {
        Some(head) if reader.is_a_head(&head) => match reader.tables(head) {
            Ok(tables) => tables,
            Err(fault) => return Some(Err(fault)),
        },
        _ if is_only_layout(first, values) => Vec::new(),
        Some(row) if row.has_only_values(values) && row.separator().is_some() => {
            let surplus = Mismatch::at(row.field(), "a head, or a row that is not repeated");
            return Some(Err(row.fault(origin, surplus)));
        }
        _ => return None,
    };
    let closing = reader.last.later().take_while(|&line| is_only_layout(line, values));
    let last_line = closing.last().unwrap_or(reader.last).number;
    let lines = [first].into_iter().chain(first.later()).take(last_line + 1 - first.number);
    let captions = lines.filter_map(|line| markup::caption(line.text)).map(String::from).collect();
    Some(Ok(Pasted { tables, last_line, captions }))
}

/// Whether a table that is drawn in Markdown, in LaTeX or with boxes starts at this line.
pub fn starts_a_drawing(line: RawLine) -> bool {
    let is_a_rule =
        |line: RawLine| fields::is_a_rule(line.text) && line.text.contains(['|', '+', '┼', '┬']);
    line.text.contains(r"\begin{tabular}") || is_a_rule(line) || line.next().is_some_and(is_a_rule)
}

/// Whether at least two lines of the text are rows of a table with these values.
pub fn has_rows(text: &str, matrix: &Tables) -> bool {
    let values = &Values::of(matrix);
    let Some(first) = RawLine::first_of(text) else { return false };
    let mut rows = Rows::from(first, values);
    let all = std::iter::from_fn(|| rows.take());
    all.filter(|row| row.has_only_values(values)).nth(1).is_some()
}

struct Reader<'a> {
    origin: &'a str,
    values: &'a Values<'a>,
    rows: Rows<'a>,
    /// The line of the last row that has been taken.
    last: RawLine<'a>,
}

impl<'a> Reader<'a> {
    fn is_a_head(&mut self, row: &Row) -> bool {
        let values = self.values;
        let has_the_keyword = row.field().after_word("table").is_some();
        has_the_keyword || self.rows.peek(0).is_some_and(|next| next.looks_like_a_row(values))
    }

    fn tables(&mut self, first: Row<'a>) -> Result<Vec<PastedTable>, Diagnostic> {
        let (head, layout) = self.head(first)?;
        self.last = head.line;
        let is_a_grid = matches!(layout, Layout::Grids(_));
        let filling = match layout {
            Layout::Grids(grids) if self.has_rows_of_formulas(&grids) => {
                return self.rows_of_formulas(&grids[0].columns);
            }
            Layout::Grids(grids) => self.for_grids(&head, grids)?,
            Layout::Valuations { variables, results } => {
                self.for_valuations(&head, &variables, results)?
            }
        };
        let tables = self.filled(&head, filling)?.into_iter().map(|(heading, table)| PastedTable {
            position: self.position(&head, &heading),
            is_oriented_by_custom: is_a_grid && heading.applied.operands.is_empty(),
            table,
        });
        Ok(tables.collect())
    }

    fn position(&self, row: &Row, heading: &Heading) -> Diagnostic {
        row.fault(
            self.origin,
            Mismatch { wanted: HEAD_FORM, found: String::new(), start: heading.start },
        )
    }

    /// Reads the head. A *title* such as `table a → b` may stand above a pasted head, or in its place.
    fn head(&mut self, first: Row<'a>) -> Result<(Row<'a>, Layout), Diagnostic> {
        let Some(after_keyword) = first.field().after_word("table") else {
            let layout = self.layout(&first, first.field())?;
            return Ok((first, layout));
        };
        let Ok(title) = Heading::parse(after_keyword) else {
            let layout = self.layout(&first, after_keyword)?;
            return Ok((first, layout));
        };
        self.check_order(&first, &title)?;
        let Some(head) = self.head_below_a_title() else {
            let variables = title.applied.operands.clone();
            return Ok((first, Layout::Valuations { variables, results: vec![title] }));
        };
        let mut layout = self.layout(&head, head.field())?;
        let title = Heading { start: head.field().start, ..title };
        give_title(&mut layout, title).map_err(|mismatch| head.fault(self.origin, mismatch))?;
        Ok((head, layout))
    }

    fn layout(&self, head: &Row, field: Field) -> Result<Layout, Diagnostic> {
        let separator =
            if field.start == head.field().start { head.separator() } else { field.separator() };
        head::layout(field, separator, self.values).map_err(|wrong| head.fault(self.origin, wrong))
    }

    /// Takes the next row if it is a head. One that has only the labels of a grid is told from a
    /// valuation by being shorter than the row below it.
    fn head_below_a_title(&mut self) -> Option<Row<'a>> {
        let values = self.values;
        let (next, below) = (self.rows.peek(0)?, self.rows.peek(1)?);
        let is_a_head = if next.has_only_values(values) {
            let count = next.entries(values, None).len();
            count == values.count() && count < below.entries(values, None).len()
        } else {
            head::layout(next.field(), next.separator(), values).is_ok()
        };
        if is_a_head && below.looks_like_a_row(values) { self.rows.take() } else { None }
    }

    /// Refuses a head such as `q → p`, unless its columns name the variables.
    fn check_order(&self, head: &Row, heading: &Heading) -> Result<(), Diagnostic> {
        let Applied { name, operands } = &heading.applied;
        if !heading.applied.is_reversed() {
            return Ok(());
        }
        let alphabetical = operands.iter().min().expect("a reversed head has operands");
        let message = format!(
            "this head has two readings: a row starts with the value of {}, or with that of \
             {alphabetical}",
            operands[0]
        );
        let help = format!("write `a {name} b`, and start each row with the value of a");
        Err(head.diagnostic(self.origin, heading.start, message, &help))
    }

    /// The number of entries in the row that follows this many others, if it looks like a row.
    fn entry_count(&mut self, index: usize) -> Option<usize> {
        let row = self.rows.peek(index).filter(|row| row.looks_like_a_row(self.values))?;
        Some(row.entries(self.values, None).len())
    }

    fn for_grids(&mut self, head: &Row, grids: Vec<Grid>) -> Result<Filling<'a>, Diagnostic> {
        let width = self.values.count();
        let usual_labels = match [self.entry_count(0), self.entry_count(1)] {
            _ if grids.len() > 1 => 1,
            [Some(first), None] if first == width => 0,
            [Some(first), Some(second)] if first == width + 2 && second == first => 2,
            _ => 1,
        };
        let mut targets = Vec::<Target>::new();
        for Grid { corner, columns } in grids {
            let nameless = || Mismatch::at(head.field(), "a connective before the columns' values");
            let heading = corner.ok_or_else(|| head.fault(self.origin, nameless()))?;
            self.check_order(head, &heading)?;
            let label_count = heading.applied.operands.len().checked_sub(1).unwrap_or(usual_labels);
            if targets.first().is_some_and(|first| first.labels.len() != label_count) {
                let wanted = "the same number of operands in grids that stand side by side";
                return Err(self.wrong_heading(head, &heading, wanted));
            }
            let start = targets.len() * (label_count + width);
            let first_cell = start + label_count;
            let labels = (start..first_cell).collect();
            targets.push(Target { heading, labels, first_cell, columns: Some(columns) });
        }
        let label_count = targets[0].labels.len();
        self.within_limits(head, targets, label_count, label_count + 1)
    }

    fn for_valuations(
        &mut self,
        head: &Row,
        variables: &[String],
        results: Vec<Heading>,
    ) -> Result<Filling<'a>, Diagnostic> {
        let entry_count = self.entry_count(0);
        let label_count = match entry_count {
            Some(count) if variables.is_empty() => count - 1,
            _ => variables.len(),
        };
        let is_as_wide_as_a_grid = entry_count == Some(self.values.count() + 1);
        let fills_a_grid = is_as_wide_as_a_grid && self.entry_count(self.values.count()).is_none();
        if fills_a_grid && results.len() == 1 && label_count > 1 {
            let wanted = "the columns' values in the head, as in `a → b | f t`";
            return Err(self.wrong_heading(head, &results[0], wanted));
        }
        let target = |(index, heading): (usize, Heading)| {
            let operands = &heading.applied.operands;
            let position = |operand| variables.iter().position(|variable| variable == operand);
            let labels = if operands.is_empty() {
                (0..label_count).collect()
            } else {
                operands.iter().filter_map(position).collect()
            };
            Target { heading, labels, first_cell: label_count + index, columns: None }
        };
        let targets = results.into_iter().enumerate().map(target).collect();
        self.within_limits(head, targets, label_count, label_count)
    }

    fn within_limits(
        &self,
        head: &Row,
        targets: Vec<Target>,
        label_count: usize,
        operand_count: usize,
    ) -> Result<Filling<'a>, Diagnostic> {
        if operand_count > MOST_OPERANDS {
            return Err(self.wrong_heading(
                head,
                &targets[0].heading,
                "at most 3 operands (a limit)",
            ));
        }
        if let Some(surplus) = targets.get(MAX_TABLES) {
            return Err(self.wrong_heading(head, &surplus.heading, "at most 256 tables (a limit)"));
        }
        Ok(Filling::new(targets, label_count, self.values))
    }

    fn wrong_heading(&self, head: &Row, heading: &Heading, wanted: &'static str) -> Diagnostic {
        let found = heading.applied.name.clone();
        head.fault(self.origin, Mismatch { wanted, found, start: heading.start })
    }

    fn filled(
        &mut self,
        head: &Row,
        mut filling: Filling,
    ) -> Result<Vec<(Heading, Table)>, Diagnostic> {
        let mut taken = Vec::new();
        for _ in 0..filling.row_count() {
            let Some(row) = self.rows.take().filter(|row| self.is_meant_as_a_row(row)) else {
                let found = format!("{} | …", filling.missing_row());
                let missing = Mismatch {
                    wanted: "the missing row of this table",
                    found,
                    start: head.field().start,
                };
                return Err(head.fault(self.origin, missing));
            };
            let entries = row.entries(self.values, Some(filling.entry_count));
            filling
                .add_row(row.field(), &entries)
                .map_err(|wrong| row.fault(self.origin, wrong))?;
            self.last = row.line;
            taken.push(row);
        }
        if let Some(row) = crowded_row(&taken, filling.entry_count) {
            let uneven = Mismatch::at(row.field(), "one cell a column, as in the other rows");
            return Err(row.fault(self.origin, uneven));
        }
        if let Some(surplus) = self.rows.peek(0).filter(|row| row.line.number == self.last.number) {
            let repeated = Mismatch::at(surplus.field(), "a row that is not repeated");
            return Err(surplus.fault(self.origin, repeated));
        }
        filling.finish().map_err(|mismatch| head.fault(self.origin, mismatch))
    }

    /// Where a row is due, a line with columns is one, however wrong its cells are.
    fn is_meant_as_a_row(&self, row: &Row) -> bool {
        let is_a_title =
            row.field().after_word("table").is_some() && self.values.value("table").is_none();
        !is_a_title
            && (row.looks_like_a_row(self.values)
                || (row.separator().is_some() && !row.has_a_relation(self.values)))
    }

    /// Whether the head has a variable and its values, and each row a formula such as `¬a` with its cells.
    fn has_rows_of_formulas(&mut self, grids: &[Grid]) -> bool {
        let [Grid { corner, .. }] = grids else { return false };
        let is_a_variable =
            |one: &Heading| one.applied.operands.is_empty() && is_a_letter(&one.applied.name);
        corner.as_ref().is_none_or(is_a_variable) && self.next_formula().is_some()
    }

    /// The formula with which the next row starts, if it has one operand and a cell for each value.
    fn next_formula(&mut self) -> Option<Heading> {
        let row = self.rows.peek(0)?;
        let entries = row.entries(self.values, None);
        let label = &entries[..entries.len().checked_sub(self.values.count())?];
        let label = row.field().spanning(*label.first()?, *label.last()?);
        let heading = Heading::parse(label).ok().filter(|_| row.looks_like_a_row(self.values))?;
        // A connective alone may head the next grid.
        let heads_a_grid = self.rows.peek(1).is_some_and(|next| next.has_only_values(self.values));
        let is_unary = match heading.applied.operands.len() {
            0 => !heads_a_grid && self.values.value(label.text).is_none(),
            count => count == 1,
        };
        if is_unary { Some(heading) } else { None }
    }

    fn rows_of_formulas(&mut self, columns: &[usize]) -> Result<Vec<PastedTable>, Diagnostic> {
        let mut tables = Vec::new();
        while tables.len() <= MAX_TABLES
            && let Some(heading) = self.next_formula()
            && let Some(row) = self.rows.take()
        {
            let position = self.position(&row, &heading);
            let columns = Some(columns.to_vec());
            let target = Target { heading, labels: Vec::new(), first_cell: 0, columns };
            let mut filling = Filling::new(vec![target], 0, self.values);
            let entries = row.entries(self.values, None);
            let cells = &entries[entries.len() - self.values.count()..];
            let filled = filling.add_row(row.field(), cells).and_then(|()| filling.finish());
            let (_, table) = filled.map_err(|wrong| row.fault(self.origin, wrong))?.remove(0);
            tables.push(PastedTable { table, position, is_oriented_by_custom: false });
            self.last = row.line;
        }
        Ok(tables)
    }
}

/// Lets a title name the table below it. If the head names a connective too, that must be the same one.
fn give_title(layout: &mut Layout, title: Heading) -> Result<(), Mismatch> {
    let heading = match layout {
        Layout::Grids(grids) => grids[0].corner.get_or_insert_with(|| title.clone()),
        Layout::Valuations { results, .. } => &mut results[0],
    };
    let (found, name) = (&heading.applied.name, title.applied.name);
    let is_the_same =
        *found == name || (spelling(found).is_some() && spelling(found) == spelling(&name));
    if !is_the_same {
        let wanted = "the connective of the line above";
        return Err(Mismatch { wanted, found: found.clone(), start: heading.start });
    }
    heading.applied.name = name;
    Ok(())
}
