//! Prints a parsed formula so that a reader needs to know no precedence.

use crate::syntax::symbols::{Form, Symbol};
use crate::syntax::token::is_printed_sign;

/// What is left to print. It waits on a stack, as a formula may be deep. An index stands for the
/// formula that ends at the symbol with that index.
#[derive(Clone, Copy)]
enum Piece {
    Text(&'static str),
    Name(usize),
    Formula(usize),
    /// It stands in brackets, unless it is one symbol or has brackets of its own.
    Operand(usize),
}

use Piece::{Formula, Name, Operand, Text};

/// Each symbol follows its operands.
pub fn bracketed(symbols: &[Symbol], name_of: impl Fn(&Symbol) -> String) -> String {
    let operands = operands(symbols);
    // Any other prefix is printed as a function, since it could run into its operand.
    let form = |index: usize| match symbols[index].form {
        Form::Prefix if !is_printed_sign(&name_of(&symbols[index])) => Form::Function,
        form => form,
    };
    let mut text = String::new();
    let mut pieces = vec![Formula(symbols.len() - 1)];
    while let Some(piece) = pieces.pop() {
        match piece {
            Text(part) => text += part,
            Name(index) => text += &name_of(&symbols[index]),
            Operand(index) if matches!(form(index), Form::Alone | Form::Function) => {
                pieces.push(Formula(index));
            }
            Operand(index) => pieces.extend([Text(")"), Formula(index), Text("(")]),
            Formula(index) => {
                pieces.extend(parts(index, form(index), &operands[index]).into_iter().rev());
            }
        }
    }
    text
}

fn parts(index: usize, form: Form, operands: &[usize]) -> Vec<Piece> {
    match (form, operands) {
        (_, []) => vec![Name(index)],
        (Form::Prefix, &[only]) => vec![Name(index), Operand(only)],
        (Form::And | Form::Or | Form::Infix, &[left, right]) => {
            vec![Operand(left), Text(" "), Name(index), Text(" "), Operand(right)]
        }
        _ => {
            let list = operands.iter().flat_map(|&operand| [Text(", "), Formula(operand)]).skip(1);
            [Name(index), Text("(")].into_iter().chain(list).chain([Text(")")]).collect()
        }
    }
}

/// For each symbol, the indices at which its operands end.
fn operands(symbols: &[Symbol]) -> Vec<Vec<usize>> {
    let mut unused = Vec::new();
    let mut operands = Vec::new();
    for (index, symbol) in symbols.iter().enumerate() {
        operands.push(unused.split_off(unused.len() - symbol.arity));
        unused.push(index);
    }
    operands
}
