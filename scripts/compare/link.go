package main

import (
	"context"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	roundTrip = 50 * time.Millisecond
	// A connection has at most 4 MiB in flight each way, which is Linux's default largest send buffer.
	windowSegments, segmentSize = 16, 256 << 10
)

// link runs each transfer through a relay twice, with and without delay, so that the relay's own work counts in both.
func (b *bench) link() {
	file := b.randomFile(b.unit)
	var puts, gets [2][]time.Duration
	for range b.runs {
		for i, delay := range []time.Duration{0, roundTrip / 2} {
			v := b.newVault()
			relay := b.startRelay(strings.TrimPrefix(v.url, "http://"), delay)
			via, restored := relay.Addr().String(), filepath.Join(v.dir, "restored")
			puts[i] = append(puts[i], v.run("put", file, "--provider", via).took)
			gets[i] = append(gets[i], v.run("get", "--to", restored, "--provider", via).took)
			b.expectSame(file, filepath.Join(restored, filepath.Base(file)))
			b.must(relay.Close())
			v.remove()
		}
	}
	fmt.Printf("\n| 1 GiB through a relay | no delay | %s round trip | share of the rate | target |\n| --- | --- | --- | --- | --- |\n", roundTrip)
	for i, times := range [][2][]time.Duration{puts, gets} {
		share := median(times[0]).Seconds() / median(times[1]).Seconds()
		fmt.Printf("| %s | %s | %s | %.0f%% | 80%%, %s |\n", []string{"put", "get"}[i], spread(times[0]), spread(times[1]), 100*share, verdict(share >= 0.8))
	}
	b.must(os.Remove(file))
}

func (b *bench) startRelay(target string, delay time.Duration) net.Listener {
	listener, err := new(net.ListenConfig).Listen(b.ctx, "tcp", "127.0.0.1:0")
	b.must(err)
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
				go relay(near, far, delay)
				relay(far, near, delay)
			}()
		}
	}()
	return listener
}

var segments = sync.Pool{New: func() any { return new([segmentSize]byte) }}

// relay delivers each byte after delay, and frees its place in the window after as long again, as an acknowledgement would.
func relay(to, from net.Conn, delay time.Duration) {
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
