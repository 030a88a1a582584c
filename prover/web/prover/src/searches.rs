//! Comparisons of logics, definitions, the search for a matrix, and a user's calculus.

use crate::{archive::Archive, language::Language, remarks::Remarks, tables};
use gsix::{Comparison, Defined, Error, Findings, Format, Logic, Options, Reading, Review};
use gsix::{Separations, Style, Target, Wanted};
use serde_json::{Value as Json, json};
use wasm_bindgen::prelude::*;

/// What a document can be copied as.
const FOR_PAPERS: [(&str, Format); 3] =
    [("LaTeX", Format::Latex), ("Typst", Format::Typst), ("text", Format::Text)];

#[wasm_bindgen]
extern "C" {
    /// The worker defines this, and passes the words on to the page.
    #[wasm_bindgen(js_name = tellStage)]
    fn tell_stage(stage: &str);
}

#[wasm_bindgen(getter_with_clone)]
pub struct Searched {
    /// The JSON of the type `Found` in `messages.d.ts`, without its archive.
    pub record: String,
    /// Of the findings, if there are any.
    pub archive: Option<Vec<u8>>,
}

/// What a search has come to.
#[derive(Default)]
struct Found {
    summary: String,
    is_as_hoped: Option<bool>,
    html: String,
    text: String,
    /// Each format's name, with the result in that format.
    copies: Vec<(&'static str, String)>,
    matrices: Vec<Json>,
    files: Vec<(String, Vec<u8>)>,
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
    pub fn compare(&self, claims: &str) -> Result<Searched, JsError> {
        self.search(|remarks| {
            if claims.trim().is_empty() {
                let found = Separations::find(&self.0, &options(), &tell_stage)?;
                return comparison(|format| found.show(format), found.csv(), &found.findings()?);
            }
            let mut table = Comparison::read(&self.0, claims)?;
            remarks.add(table.remarks());
            remarks.note(table.notes());
            table.decide(&options(), &tell_stage);
            comparison(|format| table.show(format), table.csv(), &table.findings()?)
        })
    }

    /// With no connectives, it uses the logic's others.
    pub fn define(&self, target: &str, using: Vec<String>) -> Result<Searched, JsError> {
        let using = Vec::from_iter(using.iter().map(String::as_str));
        let using = if using.is_empty() { None } else { Some(&using[..]) };
        self.search_in(self.first(), |reading, _| {
            let definition =
                reading.define(Target::Text(target), using, &options(), &tell_stage)?;
            let (summary, is_as_hoped) = match definition.finding() {
                Defined::By { .. } => ("Definable", Some(true)),
                Defined::Unknown(_) => ("Unknown", None),
                _ => ("Not definable", Some(false)),
            };
            let (text, files) = (definition.to_string(), files(&definition.findings()?)?);
            let copies = vec![("text", text.clone())];
            Ok(Found {
                summary: summary.into(),
                is_as_hoped,
                text,
                copies,
                files,
                ..Found::default()
            })
        })
    }

    /// The tables of the one logic are kept, if there is a logic.
    pub fn find(
        &self,
        claims: &str,
        max_values: usize,
        independent: bool,
        all: bool,
    ) -> Result<Searched, JsError> {
        let kept = self.0.first().map(Logic::with_tables).transpose()?.unwrap_or_default();
        let mut wanted = Wanted::default();
        wanted.max_values = max_values;
        wanted.independent = independent;
        wanted.all = all;
        self.search_in(kept, |reading, remarks| {
            let found = reading.find(claims, &wanted, &options(), &tell_stage)?;
            remarks.warn(found.warnings());
            let mut matrices = Vec::new();
            for search in found.searches() {
                for matrix in search.matrices() {
                    let matrix = tables::of_found(matrix);
                    matrices.push(json!({ "denied": search.denied(), "matrix": matrix }));
                }
            }
            let summary = match matrices.len() {
                0 => "No matrix was found".into(),
                1 => "Found a matrix".into(),
                count => format!("Found {count} matrices"),
            };
            Ok(Found {
                summary,
                is_as_hoped: Some(found.searches().iter().all(|one| !one.matrices().is_empty())),
                text: found.to_string(),
                copies: vec![("text", found.to_string())],
                matrices,
                files: files(&found.findings()?)?,
                ..Found::default()
            })
        })
    }

    pub fn referee(&self, rules: &str) -> Result<Searched, JsError> {
        self.search_in(self.first(), |reading, _| {
            let review = reading.rules(rules)?.referee(&options(), &tell_stage)?;
            let show = |format| review.show(format, &whole_file());
            Ok(Found {
                summary: summary_of(&review),
                is_as_hoped: review.is_sound_and_complete(false),
                html: show(Format::Html)?,
                copies: for_papers(show),
                files: files(&review.findings()?)?,
                ..Found::default()
            })
        })
    }

    /// Derives a sequent in the rules, or with `is_a_derivation` checks the text against them.
    #[wasm_bindgen(js_name = inRules)]
    pub fn in_rules(
        &self,
        rules: &str,
        text: &str,
        is_a_derivation: bool,
    ) -> Result<Searched, JsError> {
        let mut of_rules = Reading::new(self.first())?;
        let rules = match of_rules.rules(rules) {
            Err(Error::Syntax(fault)) => {
                let message = format!("in the rules, line {}: {}", fault.line, fault.message);
                return Err(JsError::new(&message));
            }
            outcome => outcome?,
        };
        self.search_in(rules.logic().clone(), |reading, remarks| {
            let of_their_text = &of_rules.remarks()[self.first().remarks().len()..];
            remarks.add_from("In the rules", of_their_text);
            if is_a_derivation {
                let text = reading.import_in(text, &rules)?.to_string();
                let summary = "Each step follows by its rule".into();
                return Ok(Found { summary, is_as_hoped: Some(true), text, ..Found::default() });
            }
            let answer = reading.statement(text)?.prove(&options())?;
            let mut style = whole_file();
            style.rules = Some(rules.clone());
            let is_derived = answer.is_valid() && answer.is_shown_whole(Format::Html, &style)?;
            let summary = match (answer.is_valid(), is_derived) {
                (false, _) => "Invalid",
                (true, false) => "Valid, but no derivation in these rules is shown",
                (true, true) => "Derived",
            };
            Ok(Found {
                summary: summary.into(),
                is_as_hoped: Some(is_derived),
                html: answer.show(Format::Html, &style)?,
                copies: for_papers(|format| answer.show(format, &style)),
                ..Found::default()
            })
        })
    }

    /// Without a logic it is Six, in which a text's own tables decide.
    fn first(&self) -> Logic {
        self.0.first().cloned().unwrap_or_default()
    }

    /// Like [`Self::search`], and the remarks of the reading are kept however the search ends.
    fn search_in(
        &self,
        logic: Logic,
        run: impl FnOnce(&mut Reading, &mut Remarks) -> Result<Found, Error>,
    ) -> Result<Searched, JsError> {
        let mut reading = Reading::new(logic)?;
        self.search(|remarks| {
            let outcome = run(&mut reading, remarks);
            remarks.add(reading.remarks());
            remarks.note(reading.notes());
            outcome
        })
    }

    /// A line that cannot be read is no failure, since the page marks it like any remark.
    fn search(
        &self,
        run: impl FnOnce(&mut Remarks) -> Result<Found, Error>,
    ) -> Result<Searched, JsError> {
        let mut remarks = Remarks::on_logics(&self.0);
        let found = match run(&mut remarks) {
            Err(Error::Syntax(fault)) => {
                remarks.add(&[*fault]);
                let summary = "No result: this cannot be read".into();
                Found { summary, is_as_hoped: Some(false), ..Found::default() }
            }
            outcome => outcome?,
        };
        let Found { summary, is_as_hoped, html, text, copies, matrices, files } = found;
        let record = json!({
            "summary": summary, "isAsHoped": is_as_hoped, "html": html, "text": text,
            "copies": copies, "matrices": matrices, "remarks": remarks.json(),
        });
        Ok(Searched { record: record.to_string(), archive: archive(&files)? })
    }
}

fn comparison(
    show: impl Fn(Format) -> Result<String, Error>,
    csv: String,
    findings: &Findings,
) -> Result<Found, Error> {
    Ok(Found {
        summary: "Compared".into(),
        html: show(Format::Html)?,
        copies: vec![("LaTeX", show(Format::Latex)?), ("CSV", csv), ("text", show(Format::Text)?)],
        files: files(findings)?,
        ..Found::default()
    })
}

fn summary_of(review: &Review) -> String {
    let soundness = || review.rules().iter().map(|rule| rule.is_sound());
    if soundness().any(|is_sound| is_sound == Some(false)) {
        return "Not sound".into();
    }
    if soundness().any(|is_sound| is_sound.is_none()) {
        return "Soundness is unknown".into();
    }
    let completeness = match (review.is_complete_without_cut(), review.is_complete_with_cut()) {
        (Some(true), _) => "complete without cut",
        (Some(false), Some(true)) => "complete only with cut",
        (None, Some(true)) => "complete with cut",
        (_, Some(false)) => "not complete",
        (Some(false), None) => "not complete without cut",
        (None, None) => "completeness is unknown",
    };
    match review.connectives() {
        [] => format!("Sound, and {completeness} for variables alone"),
        connectives => format!("Sound, and {completeness} for {}", connectives.join(" ")),
    }
}

/// A format that cannot hold the document, as for a sign that LaTeX lacks, is not offered.
fn for_papers(show: impl Fn(Format) -> Result<String, Error>) -> Vec<(&'static str, String)> {
    FOR_PAPERS.into_iter().filter_map(|(name, format)| Some((name, show(format).ok()?))).collect()
}

fn files(findings: &Findings) -> Result<Vec<(String, Vec<u8>)>, Error> {
    Ok(findings.files()?.into_iter().map(|(name, content)| (name, content.into())).collect())
}

fn archive(files: &[(String, Vec<u8>)]) -> Result<Option<Vec<u8>>, JsError> {
    if files.is_empty() {
        return Ok(None);
    }
    let mut archive = Archive::new();
    for (name, content) in files {
        archive.add(name, content)?;
    }
    archive.finish().map(Some)
}

fn whole_file() -> Style {
    let mut style = Style::default();
    style.standalone = true;
    style
}

fn options() -> Options {
    let mut options = Options::default();
    options.one_core = true;
    options
}
