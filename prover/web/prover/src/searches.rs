//! Comparisons of logics, definitions, the search for a matrix, and a user's calculus.

use crate::{archive::Archive, language::Language};
use gsix::{
    Comparison, Diagnostic, Findings, Format, Logic, Options, Reading, Separations, Style, Target,
    Wanted,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The worker defines this, and passes the words on to the page.
    #[wasm_bindgen(js_name = tellStage)]
    fn tell_stage(stage: &str);
}

#[wasm_bindgen(getter_with_clone)]
pub struct Found {
    /// A table, for a comparison.
    pub html: String,
    /// That table as LaTeX, or else what the command prints.
    pub text: String,
    pub warnings: Vec<String>,
    /// Of the findings, if there are any.
    pub archive: Option<Vec<u8>>,
}

/// Those that are chosen for a search.
#[wasm_bindgen]
#[derive(Default)]
pub struct Logics(Vec<Logic>);

#[wasm_bindgen]
impl Logics {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, language: &Language) {
        self.0.push(language.chosen.clone());
    }

    /// With no claims, it finds sequents that tell them apart.
    pub fn compare(&self, claims: &str) -> Result<Found, JsError> {
        if claims.trim().is_empty() {
            let found = Separations::find(&self.0, &options(), &|_| ())?;
            let shown = [found.show(Format::Html)?, found.show(Format::Latex)?];
            return self.found(shown, &[], &found.findings()?);
        }
        let mut table = Comparison::read(&self.0, claims)?;
        table.decide(&options(), &|_| ());
        let shown = [table.show(Format::Html)?, table.show(Format::Latex)?];
        self.found(shown, table.remarks(), &table.findings()?)
    }

    /// With no connectives, it uses the logic's others.
    pub fn define(&self, target: &str, using: Vec<String>) -> Result<Found, JsError> {
        let [logic] = &self.0[..] else { return Err(JsError::new("expected one logic")) };
        let (mut reading, using) =
            (Reading::new(logic.clone())?, Vec::from_iter(using.iter().map(|name| &**name)));
        let using = Some(&using[..]).filter(|all| !all.is_empty());
        let definition = reading.define(Target::Text(target), using, &options(), &|_| ())?;
        self.found(
            [String::new(), definition.to_string()],
            reading.remarks(),
            &definition.findings()?,
        )
    }

    /// The tables of the one logic are kept, if there is a logic.
    pub fn find(
        &self,
        claims: &str,
        max_values: usize,
        independent: bool,
        all: bool,
    ) -> Result<Found, JsError> {
        let logic = self.at_most_one()?.map(Logic::with_tables).transpose()?.unwrap_or_default();
        let mut wanted = Wanted::default();
        wanted.max_values = max_values;
        wanted.independent = independent;
        wanted.all = all;
        let mut reading = Reading::new(logic)?;
        let matrices = reading.find(claims, &wanted, &options(), &tell_stage)?;
        let shown = [String::new(), matrices.to_string()];
        let mut found = self.found(shown, reading.remarks(), &matrices.findings()?)?;
        found.warnings.extend([reading.notes(), matrices.warnings()].concat());
        Ok(found)
    }

    /// The report is a whole file in the format.
    pub fn referee(&self, rules: &str, format: &str) -> Result<Found, JsError> {
        let mut reading = Reading::new(self.at_most_one()?.cloned().unwrap_or_default())?;
        let review = reading.rules(rules)?.referee(&options(), &tell_stage)?;
        let mut style = Style::default();
        style.standalone = true;
        let shown = [String::new(), review.show(format.parse()?, &style)?];
        let mut found = self.found(shown, reading.remarks(), &review.findings()?)?;
        found.warnings.extend(reading.notes());
        Ok(found)
    }

    /// Derives a sequent in the rules, or with `is_a_derivation` checks the text against them.
    #[wasm_bindgen(js_name = inRules)]
    pub fn in_rules(
        &self,
        rules: &str,
        text: &str,
        is_a_derivation: bool,
        format: &str,
    ) -> Result<Found, JsError> {
        let mut of_rules = Reading::new(self.at_most_one()?.cloned().unwrap_or_default())?;
        let rules = of_rules.rules(rules)?;
        let mut reading = Reading::new(rules.logic().clone())?;
        let text = if is_a_derivation {
            format!("Each step follows by its rule.\n{}", reading.import_in(text, &rules)?)
        } else {
            let mut style = Style::default();
            style.standalone = true;
            style.rules = Some(rules);
            reading.statement(text)?.prove(&options())?.show(format.parse()?, &style)?
        };
        let warnings = self.warnings(&[of_rules.remarks(), reading.remarks()].concat());
        Ok(Found { html: String::new(), text, warnings, archive: None })
    }

    fn at_most_one(&self) -> Result<Option<&Logic>, JsError> {
        if self.0.len() > 1 {
            return Err(JsError::new("expected at most one logic"));
        }
        Ok(self.0.first())
    }

    fn found(
        &self,
        [html, text]: [String; 2],
        remarks: &[Diagnostic],
        findings: &Findings,
    ) -> Result<Found, JsError> {
        let (files, mut archive) = (findings.files()?, Archive::new());
        files.iter().try_for_each(|(name, content)| archive.add(name, content))?;
        let archive = (!files.is_empty()).then(|| archive.finish()).transpose()?;
        Ok(Found { html, text, warnings: self.warnings(remarks), archive })
    }

    /// Words the caveats of the logics, the remarks on their files, and those on the text.
    fn warnings(&self, remarks: &[Diagnostic]) -> Vec<String> {
        let caveats = self.0.iter().filter_map(Logic::caveat);
        let of_logics = Vec::from_iter(self.0.iter().flat_map(Logic::remarks));
        let of_text = remarks.iter().filter(|one| !of_logics.contains(one));
        let remark = |one: &Diagnostic| format!("Line {}: {}; {}", one.line, one.message, one.help);
        let mut warnings = Vec::from_iter(caveats);
        warnings.extend(of_logics.iter().copied().map(with_its_file).chain(of_text.map(remark)));
        warnings
    }
}

/// Words a remark on the file of a logic.
pub fn with_its_file(remark: &Diagnostic) -> String {
    format!("{remark}; {}", remark.help)
}

fn options() -> Options {
    let mut options = Options::default();
    options.one_core = true;
    options
}
