//! What the views of the calculi show of a claim itself.

use crate::calculus::separators::text_in_p;
use crate::claim::Claim;
use crate::logic::{Origin, announcement::SEPARATORS};
use crate::matrix::Matrix;
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::view::figure::{Body, Sheet};
use crate::view::{Format, Settings, sheet};

/// Makes a sheet with a claim's name and statement, and no remarks.
pub fn bare_sheet(claim: &Claim, verdict: &str, evidence: String, body: Body) -> Sheet {
    let statement = claim.tokens(true, SHOWN_BYTES).into();
    let sheet = Sheet::bare(claim.name.clone(), verdict, statement, evidence, body);
    Sheet { names: claim.names(), ..sheet }
}

/// Adds the lines and the definitions that give a claim outside Six its meaning.
pub(super) fn add_preamble(sheet: &mut Sheet, claim: &Claim, matrix: &Matrix, settings: &Settings) {
    sheet.preamble = claim.preamble(settings.on_screen);
    // `import` needs the separators of the matrix's file to find the same rules again.
    if let Some(separators) = &matrix.separators
        && *claim.logic.origin() == Origin::UsersMatrix
        && !settings.on_screen
    {
        let listed = Vec::from_iter(separators.iter().map(text_in_p)).join("; ");
        sheet.preamble.insert(0, format!("{SEPARATORS}{listed}"));
    }
    // In text the definitions are lines of the preamble.
    if !matches!(settings.format, Format::Text | Format::Dot) {
        sheet.definitions = sheet::users_definitions(claim);
    }
}
