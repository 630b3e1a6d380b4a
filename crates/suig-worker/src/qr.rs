//! Draws a link as a QR code, in SVG.

use qrcodegen::QrCodeEcc;
use suig_protocol::QrCode;

use crate::job::{JobResult, Port};

/// The blank border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

pub fn qr_code(QrCode { url }: QrCode, _: Port<'_>) -> JobResult<String> {
    let too_long = |_| format!("this link has {} characters, and a QR code holds at most 2,953", url.len());
    let code = qrcodegen::QrCode::encode_text(&url, QrCodeEcc::Low).map_err(too_long)?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = modules.filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {side} {side}\" shape-rendering=\"crispEdges\">\
         <rect width=\"{side}\" height=\"{side}\" fill=\"#fff\"/><path d=\"{path}\"/></svg>"
    ))
}
