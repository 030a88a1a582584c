//! Reads an LRAT proof, text or binary. Deletions are skipped: only what is needed is kept anyway.

use crate::engine::sat::Cuts;
use crate::engine::sat::encoding::Encoding;
use crate::engine::sat::refutation::{Fault, Refutation};
use crate::error::Wrong;
use crate::proof::steps::Derivation;
use anyhow::{Context, Result, anyhow, bail, ensure};
use std::io::BufRead;

/// No step needs more literals or hints than the limit on formulas allows variables.
const LONGEST_LIST: usize = 4 * gsix_check::Formulas::LIMIT;

pub fn read(mut source: impl BufRead, encoding: &Encoding, cuts: Cuts) -> Result<Derivation> {
    let is_binary = matches!(source.fill_buf()?, [b'a' | b'd', ..]);
    let mut reader = Reader { bytes: source.bytes(), is_binary };
    let mut refutation = Refutation::new(&encoding.cnf);
    for index in 0..encoding.cnf.clauses.len() {
        refutation.name(index as u64 + 1, index);
    }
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
                Some(b'd') => return self.deletion(),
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
            Token::Deletion => self.deletion(),
            Token::Number(first) => {
                ensure!(id > 0, "expected a positive clause id, found {id}");
                self.list(first, literals)?;
                let first = self.number()?;
                self.list(first, hints)?;
                Ok(Entry::Addition(id as u64))
            }
        }
    }

    /// Skips the ids of the deleted clauses.
    fn deletion(&mut self) -> Result<Entry> {
        while self.number()? != 0 {}
        Ok(Entry::Deletion)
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

    /// A number has seven bits in each byte, the lowest first. The lowest bit of all is its sign.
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
        let mut next = self.first_byte_of_token()?;
        let mut sign = 1;
        match next {
            None => return Ok(Token::End),
            Some(b'd') => return Ok(Token::Deletion),
            Some(b'-') => {
                sign = -1;
                next = self.byte()?;
            }
            Some(_) => {}
        }
        let mut value = 0_i64;
        let mut has_digits = false;
        while let Some(byte) = next
            && !byte.is_ascii_whitespace()
        {
            ensure!(byte.is_ascii_digit(), "expected a digit, found the byte {byte:#04x}");
            let digit = i64::from(byte - b'0');
            let longer = value.checked_mul(10).and_then(|tens| tens.checked_add(digit));
            value = longer.context("a number is too large")?;
            has_digits = true;
            next = self.byte()?;
        }
        ensure!(has_digits, "expected a digit after `-`");
        Ok(Token::Number(sign * value))
    }

    /// Skips spaces and comments, and returns the byte after them.
    fn first_byte_of_token(&mut self) -> Result<Option<u8>> {
        loop {
            match self.byte()? {
                Some(b'c') => while self.byte()?.is_some_and(|byte| byte != b'\n') {},
                Some(byte) if byte.is_ascii_whitespace() => {}
                other => return Ok(other),
            }
        }
    }

    fn byte(&mut self) -> Result<Option<u8>> {
        Ok(self.bytes.next().transpose()?)
    }
}
