package anchor_test

import (
	"errors"
	"io"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// relay passes TCP connections on to a node, and can break those that it has.
type relay struct {
	address string
	mu      sync.Mutex
	links   []relayLink
}

type relayLink struct{ client, node net.Conn }

func newRelay(t *testing.T, to string) *relay {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	r := &relay{address: listener.Addr().String()}
	t.Cleanup(func() {
		_ = listener.Close()
		r.drop(true)
	})
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			node := must(net.Dial("tcp", to))
			r.mu.Lock()
			r.links = append(r.links, relayLink{client, node})
			r.mu.Unlock()
			go func() { _, _ = io.Copy(client, node) }()
			go func() { _, _ = io.Copy(node, client) }()
		}
	}()
	return r
}

// drop ends every connection. Unless it tells the clients, they hear only silence.
func (r *relay) drop(tell bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, link := range r.links {
		_ = link.node.Close()
		if tell {
			_ = link.client.Close()
		}
	}
}

func TestAWebSocketIsDialledAgain(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	d := newVault(t, chain.Node)
	relay := newRelay(t, strings.TrimPrefix(chain.URL, "http://"))
	cfg := chain.Config(testchain.Key())
	// As by default, a request may go unanswered for all of the client's patience.
	cfg.RPC, cfg.Patience = "ws://"+relay.address, 2*time.Second
	client := testchain.Dial(t, cfg)
	client.SetRequestTimeout(cfg.Patience)

	from, enough := chain.Head(t)+1, errors.New("enough")
	for _, tell := range []bool{false, true} {
		command := d.next()
		relay.drop(tell)
		ok(t, second(client.Update(d.ctx, command, must(d.owner.Sign(command)), must(d.provider.Sign(command)))))
	}
	next := uint64(2)
	is(t, client.Follow(d.ctx, from, []common.Hash{d.id}, func(e anchor.Event) error {
		equal(t, "the update that follows", e.Updated.Seq, next)
		if next++; next == 4 {
			relay.drop(true)
			ok(t, second(d.submit(d.next())))
		} else if next == 5 {
			return enough
		}
		return nil
	}), enough)
}

func TestASearchTooLargeForAWebSocketIsNarrowed(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	for range 10 {
		ok(t, second(d.submit(d.next())))
	}
	cfg := chain.Config(nil)
	cfg.RPC, cfg.Patience = strings.Replace(chain.URL, "http", "ws", 1), time.Second
	client := testchain.Dial(t, cfg)
	client.SetMaxMessage(8 << 10)
	client.SetRequestTimeout(2 * time.Second)
	records, err := client.History(d.ctx, d.id, anchor.Query{})
	ok(t, err)
	equal(t, "the records", len(records), 12)
}
