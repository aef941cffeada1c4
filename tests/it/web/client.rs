//! A server on a loopback port, and just enough HTTP to talk to it.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};

use serde_json::Value;

pub struct Server(SocketAddr);

pub struct Answer {
    pub status: u16,
    pub head: String,
    pub body: String,
}

impl Server {
    pub fn start(router: axum::Router) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        listener.set_nonblocking(true).unwrap();
        let address = listener.local_addr().unwrap();
        std::thread::spawn(|| {
            let runtime =
                tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
            runtime.block_on(async {
                axum::serve(tokio::net::TcpListener::from_std(listener).unwrap(), router).await
            })
        });
        Self(address)
    }

    pub fn actix(
        configure: impl Fn(&mut actix_web::web::ServiceConfig) + Clone + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        std::thread::spawn(move || {
            actix_web::rt::System::new().block_on(async {
                let server =
                    actix_web::HttpServer::new(move || actix_web::App::new().configure(&configure));
                server.workers(1).disable_signals().listen(listener).unwrap().run().await
            })
        });
        Self(address)
    }

    pub fn poem(routes: impl poem::Endpoint + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        listener.set_nonblocking(true).unwrap();
        let address = listener.local_addr().unwrap();
        std::thread::spawn(|| {
            super::run(async {
                let acceptor = poem::listener::TcpAcceptor::from_std(listener)?;
                poem::Server::new_with_acceptor(acceptor).run(routes).await
            })
        });
        Self(address)
    }

    pub fn send(&self, request: &str, headers: &[&str], body: impl AsRef<[u8]>) -> Answer {
        let (body, mut stream) = (body.as_ref(), TcpStream::connect(self.0).unwrap());
        let mut head = format!("{request} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n");
        head.extend(headers.iter().map(|header| format!("{header}\r\n")));
        if !head.contains("chunked") {
            head += &format!("Content-Length: {}\r\n", body.len());
        }
        head += "\r\n";
        // A server that refuses a request may close before it has read all of it.
        let _ = stream.write_all(&[head.as_bytes(), body].concat());
        let mut answer = Vec::new();
        let _ = stream.read_to_end(&mut answer);
        let answer = String::from_utf8(answer).unwrap();
        let (head, body) = answer.split_once("\r\n\r\n").unwrap();
        Answer { status: head[9..12].parse().unwrap(), head: head.into(), body: body.into() }
    }

    pub fn url(&self, target: &str) -> String {
        format!("http://{}{target}", self.0)
    }

    pub fn get(&self, target: &str) -> Answer {
        self.send(&format!("GET {target}"), &[], "")
    }

    pub fn json(&self, target: &str, body: impl AsRef<[u8]>) -> Answer {
        self.send(&format!("POST {target}"), &["Content-Type: application/json"], body)
    }

    pub fn form(&self, target: &str, body: impl AsRef<[u8]>) -> Answer {
        let content_type = "Content-Type: application/x-www-form-urlencoded";
        self.send(&format!("POST {target}"), &[content_type], body)
    }
}

impl Answer {
    pub fn problem(&self) -> Value {
        assert!(self.head.contains("content-type: application/problem+json"), "{}", self.head);
        let problem: Value = serde_json::from_str(&self.body).unwrap();
        assert_eq!(problem["status"], self.status);
        problem
    }

    /// The status, and then the body of a success or the pointer and detail of each error.
    pub fn summary(&self) -> String {
        if self.status < 300 {
            return format!("{} {}", self.status, self.body.trim());
        }
        let problem = self.problem();
        let error = |it: &Value| {
            format!(" {}: {}", it["pointer"].as_str().unwrap(), it["detail"].as_str().unwrap())
        };
        problem["errors"]
            .as_array()
            .unwrap()
            .iter()
            .map(error)
            .fold(self.status.to_string(), |a, b| a + &b)
    }
}
