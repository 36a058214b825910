package main

import (
	"context"
	"net"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

const (
	roundTrip = 50 * time.Millisecond
	// A connection has at most 4 MiB in flight each way, which is Linux's default largest send buffer.
	windowSegments, segmentSize = 16, 256 << 10
)

// link runs each transfer through a relay twice, with and without delay, so that the relay's own work counts in both.
func (b *bench) link() {
	file := b.randomFile(b.unit)
	defer removeAll(file)
	for run := range b.runs {
		for _, trip := range []time.Duration{0, roundTrip} {
			for _, s := range b.newStores(inTurn(b.holdfasts, run), "1 GiB through a relay, with a round trip of "+trip.String()) {
				relay := b.startRelay(strings.TrimPrefix(s.url, "http://"), trip/2)
				via := relay.Addr().String()
				s.record("store "+s.holds, seconds, s.run("put", file, "--provider", via).seconds)
				s.record("restore "+s.holds, seconds, s.run("get", "--to", s.in("restored"), "--provider", via).seconds+b.flush())
				s.expectRestored(file)
				must.Do(relay.Close())
				s.remove()
			}
		}
	}
}

// relayListener counts the bytes that its target has sent.
type relayListener struct {
	net.Listener
	downloaded atomic.Int64
}

func (b *bench) listen() net.Listener {
	return must.Get(new(net.ListenConfig).Listen(b.ctx, "tcp", "127.0.0.1:0"))
}

func (b *bench) startRelay(target string, delay time.Duration) *relayListener {
	listener := &relayListener{Listener: b.listen()}
	go func() {
		for {
			near, err := listener.Accept()
			if err != nil {
				return
			}
			go func() {
				time.Sleep(2 * delay) // the handshake
				far, err := new(net.Dialer).DialContext(b.ctx, "tcp", target)
				if err != nil {
					_ = near.Close()
					return
				}
				go relay(near, far, delay, &listener.downloaded)
				relay(far, near, delay, new(atomic.Int64))
			}()
		}
	}()
	return listener
}

var segments = sync.Pool{New: func() any { return new([segmentSize]byte) }}

// relay delivers each byte after delay, and frees its place in the window after as long again, as an acknowledgement would.
func relay(to, from net.Conn, delay time.Duration, passed *atomic.Int64) {
	type segment struct {
		buffer *[segmentSize]byte
		length int
		due    time.Time
	}
	window := semaphore.NewWeighted(windowSegments * segmentSize)
	queue := make(chan segment, 1024)
	go func() {
		defer close(queue)
		for {
			buffer, _ := segments.Get().(*[segmentSize]byte)
			n, err := from.Read(buffer[:])
			if err != nil || window.Acquire(context.Background(), int64(n)) != nil {
				return
			}
			passed.Add(int64(n))
			queue <- segment{buffer, n, time.Now().Add(delay)}
		}
	}()
	for s := range queue {
		time.Sleep(time.Until(s.due))
		if _, err := to.Write(s.buffer[:s.length]); err != nil {
			_ = from.Close()
		}
		segments.Put(s.buffer)
		time.AfterFunc(delay, func() { window.Release(int64(s.length)) })
	}
	_ = to.Close()
}
