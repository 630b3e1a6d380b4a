//! Serves the files of `dist/`, on the loopback address only.

use std::net::Ipv4Addr;
use std::path::{Component, Path};

use anyhow::{Result, anyhow};
use fs_err as fs;
use tiny_http::{Header, Response, Server};

use crate::site::media_type;

type BytesResponse = Response<std::io::Cursor<Vec<u8>>>;

/// Serves `dist` until the process is stopped, on `port` or on the next one that is free.
pub fn serve(dist: &Path, port: u16) -> Result<()> {
    let listen = |port| Server::http((Ipv4Addr::LOCALHOST, port));
    let on_a_later_port =
        |error| (port..=port.saturating_add(20)).find_map(|port| listen(port).ok()).ok_or(error);
    let server = listen(port).or_else(on_a_later_port);
    let server =
        server.map_err(|error| anyhow!("cannot listen on port {port} or the 20 after it: {error}"))?;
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

fn respond(dist: &Path, url: &str) -> BytesResponse {
    let path = url.split('?').next().unwrap_or_default().trim_start_matches('/');
    // A path with `..` could name a file outside `dist`.
    let is_inside = Path::new(path).components().all(|part| matches!(part, Component::Normal(_)));
    let file = if path.is_empty() || path.ends_with('/') {
        dist.join(path).join("index.html")
    } else {
        dist.join(path)
    };
    if is_inside && file.is_file() {
        file_response(200, &file)
    } else if is_inside && file.is_dir() {
        // A folder's relative links work only if its address ends in a slash.
        with_header(file_response(301, &file), "Location", &format!("/{path}/"))
    } else {
        file_response(404, &dist.join("404.html"))
    }
}

/// A response with the content of `file`, or with none if the file cannot be read.
fn file_response(status: u16, file: &Path) -> BytesResponse {
    let response = Response::from_data(fs::read(file).unwrap_or_default()).with_status_code(status);
    let response = with_header(response, "Content-Type", media_type(file).unwrap_or("text/plain"));
    with_header(response, "Cache-Control", "no-cache")
}

/// Adds a header, unless its value is not ASCII.
fn with_header(response: BytesResponse, name: &str, value: &str) -> BytesResponse {
    match Header::from_bytes(name, value) {
        Ok(header) => response.with_header(header),
        Err(()) => response,
    }
}
