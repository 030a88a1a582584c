//! Reads an LRAT proof, text or binary. Deletions are skipped: only what is needed is kept anyway.

use super::Wrong;
use crate::engine::sat::refutation::{Fault, Refutation};
use crate::engine::sat::{Cuts, encoding::Encoding};
use crate::proof::derivation::Derivation;
use anyhow::{Context, Result, anyhow, bail, ensure};
use std::io::BufRead;

/// No step needs more literals or hints than the limit on formulas allows variables.
const LONGEST_LIST: usize = 4 * gsix_check::Formulas::LIMIT;

pub fn read(mut source: impl BufRead, encoding: &Encoding, cuts: Cuts) -> Result<Derivation> {
    let is_binary = matches!(source.fill_buf()?, [b'a' | b'd', ..]);
    let mut reader = Reader { bytes: source.bytes(), is_binary };
    let mut refutation = Refutation::new(encoding);
    (0..encoding.clauses.len()).for_each(|place| refutation.name(place as u64 + 1, place));
    let (mut literals, mut hints) = (Vec::new(), Vec::new());
    for entry in 1_u64.. {
        if refutation.is_finished() {
            break;
        }
        let step = reader.entry(&mut literals, &mut hints);
        match step.with_context(|| {
            format!("entry {entry} is not LRAT (DRAT has no hints, and cannot be read)")
        })? {
            Entry::End => break,
            Entry::Deletion => {}
            Entry::Addition(id) => refutation.derive(id, &literals, &hints).map_err(explained)?,
        }
    }
    // A cut that cannot be removed stays, for the caller to deal with.
    match refutation.translate(encoding, cuts) {
        Err(Fault::NeedsCut) => refutation.translate(encoding, Cuts::Allowed),
        other => other,
    }
    .map_err(explained)
}

fn explained(fault: Fault) -> anyhow::Error {
    let rat = "run the solver without RAT techniques (for CaDiCaL, --no-factor)";
    let source = "the proof must be of the DIMACS file given, or of what `gsix encode` writes";
    match fault {
        Fault::TooLong | Fault::NeedsCut | Fault::Spooling(_) => fault.into(),
        Fault::Rat(_) => anyhow!("{fault}; {rat}"),
        Fault::UnknownVariable(..) | Fault::NotImplied(_) => {
            Wrong(format!("{fault}; if it is a RAT step, {rat}; otherwise, {source}")).into()
        }
        Fault::UnknownClause(..) | Fault::Unfinished => Wrong(format!("{fault}; {source}")).into(),
    }
}

enum Entry {
    Addition(u64),
    Deletion,
    End,
}

enum Token {
    Number(i64),
    Deletion,
    End,
}

struct Reader<R> {
    bytes: std::io::Bytes<R>,
    is_binary: bool,
}

impl<R: BufRead> Reader<R> {
    fn entry(&mut self, literals: &mut Vec<i32>, hints: &mut Vec<i64>) -> Result<Entry> {
        let (id, next) = if self.is_binary {
            match self.byte()? {
                None => return Ok(Entry::End),
                Some(b'd') => (0, Token::Deletion),
                Some(b'a') => (self.number()?, self.token()?),
                Some(other) => bail!("expected `a` or `d`, found the byte {other:#04x}"),
            }
        } else {
            match self.token()? {
                Token::End => return Ok(Entry::End),
                Token::Deletion => bail!("expected a clause id, found `d`"),
                Token::Number(id) => (id, self.token()?),
            }
        };
        match next {
            Token::End => bail!("the file is cut short"),
            Token::Deletion => {
                while self.number()? != 0 {}
                Ok(Entry::Deletion)
            }
            Token::Number(first) => {
                ensure!(id > 0, "expected a positive clause id, found {id}");
                self.list(first, literals)?;
                let first = self.number()?;
                self.list(first, hints)?;
                Ok(Entry::Addition(id as u64))
            }
        }
    }

    fn list<T: TryFrom<i64>>(&mut self, mut next: i64, list: &mut Vec<T>) -> Result<()> {
        list.clear();
        while next != 0 {
            ensure!(list.len() < LONGEST_LIST, "a list passes the limit of {LONGEST_LIST} numbers");
            list.push(
                next.try_into().ok().with_context(|| format!("the literal {next} is too large"))?,
            );
            next = self.number()?;
        }
        Ok(())
    }

    fn number(&mut self) -> Result<i64> {
        match self.token()? {
            Token::Number(number) => Ok(number),
            Token::Deletion => bail!("expected a number, found `d`"),
            Token::End => bail!("the file is cut short"),
        }
    }

    fn token(&mut self) -> Result<Token> {
        if self.is_binary { self.binary_token() } else { self.text_token() }
    }

    /// Seven bits a byte, the lowest first. The lowest bit of all is the sign.
    fn binary_token(&mut self) -> Result<Token> {
        let mut code = 0;
        for shift in (0..63).step_by(7) {
            let Some(byte) = self.byte()? else { return Ok(Token::End) };
            code |= i64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(Token::Number(if code % 2 == 0 { code / 2 } else { -(code / 2) }));
            }
        }
        bail!("a number is too large")
    }

    fn text_token(&mut self) -> Result<Token> {
        let mut next = self.byte()?;
        while let Some(byte) = next.filter(|&byte| byte.is_ascii_whitespace() || byte == b'c') {
            while byte == b'c' && self.byte()?.is_some_and(|byte| byte != b'\n') {}
            next = self.byte()?;
        }
        let sign = match next {
            None => return Ok(Token::End),
            Some(b'd') => return Ok(Token::Deletion),
            Some(b'-') => self.byte().map(|byte| next = byte).map(|()| -1)?,
            Some(_) => 1,
        };
        let mut value = None;
        while let Some(byte) = next.filter(|byte| !byte.is_ascii_whitespace()) {
            ensure!(byte.is_ascii_digit(), "expected a digit, found the byte {byte:#04x}");
            let longer = value
                .unwrap_or(0_i64)
                .checked_mul(10)
                .and_then(|v| v.checked_add(i64::from(byte - b'0')));
            value = Some(longer.context("a number is too large")?);
            next = self.byte()?;
        }
        Ok(Token::Number(sign * value.context("expected a digit after `-`")?))
    }

    fn byte(&mut self) -> Result<Option<u8>> {
        Ok(self.bytes.next().transpose()?)
    }
}
