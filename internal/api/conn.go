package api

import (
	"context"
	"io"
	"net"
	"net/netip"
	"strings"
	"sync"
	"time"
)

const (
	// dialTimeout leaves room for two lost SYN packets.
	dialTimeout = 4 * time.Second
	// progressStep is how many bytes count as progress, so that a trickle does not.
	progressStep = 16 << 10
	// writeChunk takes an eighth of the system calls that io.Copy's own buffer would.
	writeChunk = 256 << 10
)

var writeBuffers = sync.Pool{New: func() any { return new([writeChunk]byte) }}

// IsLoopback reports whether a host name or address stays on this machine.
func IsLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}

func (c *Client) dial(ctx context.Context, network, address string) (net.Conn, error) {
	conn, err := (&net.Dialer{Timeout: dialTimeout}).DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	return countedConn{conn, c}, nil
}

type countedConn struct {
	net.Conn
	client *Client
}

func (c countedConn) Read(p []byte) (int, error) {
	n, err := c.Conn.Read(p)
	c.client.received.Add(int64(n))
	return n, err
}

func (c countedConn) Write(p []byte) (int, error) {
	n, err := c.Conn.Write(p)
	c.client.sent.Add(int64(n))
	return n, err
}

func (c countedConn) ReadFrom(r io.Reader) (int64, error) {
	buffer := writeBuffers.Get().(*[writeChunk]byte)
	defer writeBuffers.Put(buffer)
	return io.CopyBuffer(struct{ io.Writer }{c}, r, buffer[:])
}

// upload is a request body over the caller's buffers. The transport may go on reading
// after an early reply, so the buffers are taken back before the call returns.
type upload struct {
	mu       sync.Mutex
	parts    net.Buffers
	revoked  bool
	progress func(finished bool)
}

func (u *upload) Read(p []byte) (int, error) {
	u.mu.Lock()
	defer u.mu.Unlock()
	if u.revoked {
		return 0, net.ErrClosed
	}
	n, err := u.parts.Read(p)
	if n > 0 {
		u.progress(len(u.parts) == 0)
	}
	return n, err
}

func (u *upload) Close() error {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.revoked = true
	return nil
}

// download is a reply's body that reports progress.
type download struct {
	body     io.Reader
	pending  int
	progress func()
}

func (d *download) Read(p []byte) (int, error) {
	n, err := d.body.Read(p)
	if d.pending += n; d.pending >= progressStep {
		d.pending = 0
		d.progress()
	}
	return n, err
}
