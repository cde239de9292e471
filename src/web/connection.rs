//! A handle on the client's socket, for cutting a transfer that the client is not even reading.

use std::any::Any;
use std::net::Shutdown;
use std::rc::Rc;
use std::time::Duration;

use actix_web::HttpRequest;
use actix_web::dev::Extensions;
use actix_web::rt::net::TcpStream;
use socket2::{SockRef, Socket};

#[derive(Clone)]
pub struct Connection(Rc<Socket>);

pub fn remember(stream: &dyn Any, data: &mut Extensions) {
    let socket = stream
        .downcast_ref::<TcpStream>()
        .and_then(|stream| SockRef::from(stream).try_clone().ok());
    if let Some(socket) = socket {
        data.insert(Connection(Rc::new(socket)));
    }
}

impl Connection {
    pub fn of(request: &HttpRequest) -> Option<Self> {
        request.conn_data::<Self>().cloned()
    }

    /// Keeps the kernel from queueing megabytes, which the audit would count as sent.
    pub fn queue_little(&self) {
        #[cfg(target_os = "linux")]
        let _ = self.0.set_tcp_notsent_lowat(256 * 1024);
    }

    /// Resets the connection, which also drops what the kernel has not sent yet.
    pub fn cut(&self) {
        // Both fail only if the connection is gone already.
        let _ = self.0.set_linger(Some(Duration::ZERO));
        let _ = self.0.shutdown(Shutdown::Both);
    }
}
