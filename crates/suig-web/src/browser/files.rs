//! Saving and opening files.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, File, HtmlElement, Url};

use super::when_settled;

/// A URL for `content`, a string or bytes, that works until dropped.
pub struct ObjectUrl(pub String);

impl ObjectUrl {
    pub fn new(content: &JsValue, media_type: &str) -> Result<Self, JsValue> {
        let options = BlobPropertyBag::new();
        options.set_type(media_type);
        let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(content), &options)?;
        Url::create_object_url_with_blob(&blob).map(Self)
    }
}

impl Drop for ObjectUrl {
    fn drop(&mut self) {
        let _ = Url::revoke_object_url(&self.0);
    }
}

pub fn save(name: &str, content: &JsValue, media_type: &str) -> Result<(), JsValue> {
    let url = ObjectUrl::new(content, media_type)?;
    let link: HtmlElement = document().create_element("a")?.unchecked_into();
    link.set_attribute("href", &url.0)?;
    link.set_attribute("download", name)?;
    link.click();
    // The browser reads the URL some time after the click.
    Timeout::new(60_000, move || drop(url)).forget();
    Ok(())
}

/// Reads at most a megabyte, which is well past the limit for rule text.
pub fn read(file: &File, done: Box<dyn FnOnce(Option<Vec<u8>>)>) {
    let Ok(start) = file.slice_with_i32_and_i32(0, 1 << 20) else { return done(None) };
    when_settled(
        &start.array_buffer(),
        Box::new(|read| done(read.ok().map(|buffer| Uint8Array::new(&buffer).to_vec()))),
    );
}
