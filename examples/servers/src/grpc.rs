//! An order service on tonic. The rules of its messages are in `build.rs`.

use tonic::{Request, Response, Status};

tonic::include_proto!("shop");

pub struct Shop;

#[tonic::async_trait]
impl orders_server::Orders for Shop {
    async fn place(&self, request: Request<Order>) -> Result<Response<Receipt>, Status> {
        let order = sguard::tonic::validate(request)?;
        let items = order.lines.iter().map(|line| u64::from(line.quantity)).sum();
        Ok(Response::new(Receipt { items }))
    }
}
