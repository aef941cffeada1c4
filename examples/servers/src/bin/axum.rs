//! A registration API on loopback. Give it a port, or it takes 3000.

use std::net::Ipv4Addr;
use std::process::ExitCode;

use sguard::i18n::Catalog;

#[tokio::main]
async fn main() -> ExitCode {
    let served = serve().await.inspect_err(|error| eprintln!("{error}"));
    served.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

async fn serve() -> Result<(), Box<dyn std::error::Error>> {
    let catalog = Catalog::builtin()
        .with_messages("en", "taken = is already taken")?
        .with_messages("de", "taken = ist bereits vergeben")?;
    sguard::messages::install(catalog)?;

    let port = std::env::args().nth(1).map_or(Ok(3000), |port| port.trim().parse());
    let port: u16 = port.map_err(|_| "the port must be a number from 0 to 65535")?;
    let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
    println!("listening on http://{}", listener.local_addr()?);
    Ok(axum::serve(listener, sguard_servers::axum::router()).await?)
}
