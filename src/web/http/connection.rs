//! A handle on the client's socket, for cutting a client that is revoked or only holds it open.
//!
//! actix times only a connection's first request head. A client that stalls in a later one, or
//! stops reading, would stay for ever.

use std::any::Any;
use std::cell::Cell;
use std::net::Shutdown;
use std::rc::{Rc, Weak};
use std::time::{Duration, Instant};

use actix_web::HttpRequest;
use actix_web::body::BodySize;
use actix_web::dev::Extensions;
use actix_web::rt::net::TcpStream;
use futures_util::{Stream, StreamExt};
use socket2::{SockRef, Socket};

const LONGEST_IDLE: Duration = Duration::from_secs(30);
/// For one piece of a download. It can be resumed.
const LONGEST_STALL: Duration = Duration::from_secs(180);
const SLOWEST_BYTES_PER_SECOND: u64 = 8 * 1024;
const WATCHED_EVERY: Duration = Duration::from_secs(5);

#[derive(Clone)]
pub struct Connection(Rc<Watched>);

struct Watched {
    socket: Socket,
    /// Nothing while a handler runs: it has time limits of its own.
    deadline: Cell<Option<Instant>>,
}

pub fn remember(stream: &dyn Any, data: &mut Extensions) {
    let socket = stream
        .downcast_ref::<TcpStream>()
        .and_then(|stream| SockRef::from(stream).try_clone().ok());
    if let Some(socket) = socket {
        // A streamed body's last piece would otherwise wait for an acknowledgement.
        let _ = socket.set_tcp_nodelay(true);
        let watched =
            Rc::new(Watched { socket, deadline: Cell::new(Some(Instant::now() + LONGEST_IDLE)) });
        actix_web::rt::spawn(watch(Rc::downgrade(&watched)));
        data.insert(Connection(watched));
    }
}

async fn watch(connection: Weak<Watched>) {
    loop {
        tokio::time::sleep(WATCHED_EVERY).await;
        match connection.upgrade() {
            Some(watched)
                if watched.deadline.get().is_some_and(|deadline| deadline < Instant::now()) =>
            {
                return Connection(watched).cut();
            }
            Some(_) => {}
            None => return,
        }
    }
}

impl Connection {
    pub fn of(request: &HttpRequest) -> Option<Self> {
        request.conn_data::<Self>().cloned()
    }

    pub fn request_began(&self) {
        self.0.deadline.set(None);
    }

    pub fn response_began(&self, size: BodySize) {
        let bytes = if let BodySize::Sized(bytes) = size { bytes } else { 0 };
        self.allow(
            (LONGEST_IDLE + Duration::from_secs(bytes / SLOWEST_BYTES_PER_SECOND))
                .min(LONGEST_STALL),
        );
    }

    /// Gives the client more time with each piece of a streamed body that it takes.
    pub fn pace<S: Stream>(connection: Option<Self>, pieces: S) -> impl Stream<Item = S::Item> {
        pieces.inspect(move |_| {
            connection.iter().for_each(|connection| connection.allow(LONGEST_STALL))
        })
    }

    fn allow(&self, time: Duration) {
        self.0.deadline.set(Some(Instant::now() + time));
    }

    /// Keeps the kernel from queueing megabytes, which the audit would count as sent.
    pub fn queue_little(&self) {
        #[cfg(target_os = "linux")]
        let _ = self.0.socket.set_tcp_notsent_lowat(256 * 1024);
    }

    /// Resets the connection, which also drops what the kernel has not sent yet.
    pub fn cut(&self) {
        // Both fail only if the connection is gone already.
        let _ = self.0.socket.set_linger(Some(Duration::ZERO));
        let _ = self.0.socket.shutdown(Shutdown::Both);
    }
}
