//! Serves the registration API on loopback: `cargo run -p sguard-poem`.

use poem::{Server, listener::TcpListener};
use sguard_servers::Database;

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    sguard::messages::install(sguard_servers::catalog()?)?;
    let routes = sguard_poem::routes(Database::open(None).await?);
    println!("listening on http://127.0.0.1:3000");
    Ok(Server::new(TcpListener::bind("127.0.0.1:3000")).run(routes).await?)
}
