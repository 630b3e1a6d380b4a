//! Undoes what Proofpoint's URL Defense does to the links in a mail. Other filters only escape them, which
//! `suig-link` undoes.

use std::borrow::Cow;

use base64::Engine;
use base64::alphabet::URL_SAFE;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

pub(super) fn unwrapped(text: &str) -> Cow<'_, str> {
    if !text.contains("urldefense") {
        return text.into();
    }
    let unwrap = |word: &str| {
        let (before, wrapped) = word.split_once("https://urldefense")?;
        Some(format!("{before}{} ", version_3(wrapped).or_else(|| version_2(wrapped))?))
    };
    text.split_inclusive(char::is_whitespace)
        .map(|word| unwrap(word).unwrap_or_else(|| word.into()))
        .collect()
}

/// `/v2/url?u=…&d=…` has the link with `-` for `%` and `_` for `/`.
fn version_2(wrapped: &str) -> Option<String> {
    let link = wrapped.split_once("/v2/url?u=")?.1.split_once('&')?.0;
    Some(link.replace('-', "%").replace('_', "/"))
}

/// `/v3/__link__;removed!…` has a `*` for each character that it moved to `removed`, which is base64url.
/// `**A` stands for two characters, `**B` for three, and so on.
fn version_3(wrapped: &str) -> Option<String> {
    let (link, tail) = wrapped.split_once("/v3/__")?.1.split_once("__;")?;
    let removed = String::from_utf8(URL_SAFE_NO_PAD.decode(tail.split('!').next()?).ok()?).ok()?;
    let mut removed = removed.chars();
    let mut restored = String::new();
    let mut characters = link.chars().peekable();
    while let Some(character) = characters.next() {
        if character != '*' {
            restored.push(character);
        } else if characters.next_if_eq(&'*').is_some() {
            restored.extend(removed.by_ref().take(URL_SAFE.as_str().find(characters.next()?)? + 2));
        } else {
            restored.push(removed.next()?);
        }
    }
    Some(restored)
}
