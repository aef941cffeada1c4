//! Runs a server on loopback: `cargo run -p sguard-servers axum|actix|grpc [port] [database file]`.

use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::process::ExitCode;

use actix_web::{App, HttpServer};
use sguard_servers::Database;
use sguard_servers::grpc::{Shop, orders_server::OrdersServer};
use tonic::transport::{Server, server::TcpIncoming};

#[tokio::main]
async fn main() -> ExitCode {
    let served = serve().await.inspect_err(|error| eprintln!("{error}"));
    served.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

async fn serve() -> Result<(), Box<dyn std::error::Error>> {
    sguard::messages::install(sguard_servers::catalog()?)?;

    let mut arguments = std::env::args().skip(1);
    let (server, port) = (arguments.next().unwrap_or_default(), arguments.next());
    let file = arguments.next().map(PathBuf::from);
    let database = Database::open(file.as_deref());
    match &*server {
        "axum" => {
            let router = sguard_servers::axum::router(database.await?);
            axum::serve(tokio::net::TcpListener::from_std(listen(port)?)?, router).await?;
        }
        "actix" => {
            let database = database.await?;
            let app = move || {
                App::new().configure(|it| sguard_servers::actix::configure(it, database.clone()))
            };
            HttpServer::new(app).listen(listen(port)?)?.run().await?;
        }
        "grpc" => {
            let incoming = TcpIncoming::from(tokio::net::TcpListener::from_std(listen(port)?)?);
            Server::builder().serve_with_incoming(OrdersServer::new(Shop), incoming).await?;
        }
        _ => return Err("name a server: axum, actix or grpc".into()),
    }
    Ok(())
}

fn listen(port: Option<String>) -> Result<TcpListener, Box<dyn std::error::Error>> {
    let port = port.map_or(Ok(3000), |port| port.trim().parse());
    let port: u16 = port.map_err(|_| "the port must be a number from 0 to 65535")?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
    listener.set_nonblocking(true)?;
    println!("listening on http://{}", listener.local_addr()?);
    Ok(listener)
}
