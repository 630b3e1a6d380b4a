//! A static server for `dist/`, on the loopback address only.

use std::fs;
use std::net::Ipv4Addr;
use std::path::{Component, Path};

use anyhow::{Context, Result};
use tiny_http::{Header, Response, Server};

use crate::site::media_type;

pub fn serve(dist: &Path, port: u16) -> Result<()> {
    let server =
        (port..=port.saturating_add(20)).find_map(|port| Server::http((Ipv4Addr::LOCALHOST, port)).ok());
    let server = server.with_context(|| format!("port {port} and the 20 after it are taken; try --port"))?;
    let address = server.server_addr();
    println!(
        "\nThe playground is at http://{address}/\nA lecture deck is at http://{address}/deck/\nCtrl+C stops the server."
    );
    for request in server.incoming_requests() {
        let response = respond(dist, request.url());
        // A browser that has gone away needs no answer.
        let _ = request.respond(response);
    }
    Ok(())
}

fn respond(dist: &Path, url: &str) -> Response<std::io::Cursor<Vec<u8>>> {
    let path = url.split('?').next().unwrap_or_default().trim_start_matches('/');
    let is_inside = Path::new(path).components().all(|part| matches!(part, Component::Normal(_)));
    let file = if path.is_empty() || path.ends_with('/') {
        dist.join(path).join("index.html")
    } else {
        dist.join(path)
    };
    let (status, file, location) = match file {
        file if is_inside && file.is_file() => (200, file, None),
        file if is_inside && file.is_dir() => (301, file, Some(format!("/{path}/"))),
        _ => (404, dist.join("404.html"), None),
    };
    let headers =
        [("Content-Type", media_type(&file).unwrap_or("text/plain")), ("Cache-Control", "no-cache")];
    let headers = headers.into_iter().chain(location.as_deref().map(|location| ("Location", location)));
    let response = Response::from_data(fs::read(&file).unwrap_or_default()).with_status_code(status);
    headers
        .filter_map(|(name, value)| Header::from_bytes(name, value).ok())
        .fold(response, Response::with_header)
}
