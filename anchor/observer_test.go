package anchor_test

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

// lookFor has the observer look once, and reads the vaults that it reports.
func lookFor(t *testing.T, client *anchor.Client, observer *anchor.Observer) []common.Hash {
	t.Helper()
	sighting := observer.Look(t.Context())
	ok(t, sighting.Err)
	for _, id := range sighting.Changed {
		status, err := client.Status(t.Context(), id)
		if !errors.Is(err, anchor.ErrNoVault) {
			ok(t, err)
		}
		status.ID = id
		observer.Saw(anchor.Vault{Status: status})
	}
	return sighting.Changed
}

func refuseProbes(call testchain.Call) []byte {
	if call.Method == "eth_call" && !bytes.Contains(call.Params[0], []byte(`"to"`)) {
		return call.Failure("missing to address")
	}
	return call.Forward()
}

func TestAnObserverGoesByTheStateAlone(t *testing.T) {
	t.Parallel()
	for name, node := range map[string]func(testchain.Call) []byte{"in one call": testchain.Call.Forward, "in several": refuseProbes} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			chain, key := testchain.New(t), testchain.Key()
			proxy := testchain.NewProxy(t, chain.Node)
			d, provider := propose(t, chain.Client(t, testchain.Key()), chain.Client(t, key)), proxy.Client(t, key)
			proxy.Inject(func(call testchain.Call) []byte {
				if call.Method == "eth_getLogs" {
					return call.Result([]int{})
				}
				return node(call)
			})
			observer := provider.Observe(true)
			notices := func(what string, change func()) {
				t.Helper()
				equal(t, "changes before "+what, len(lookFor(t, provider, observer)), 0)
				change()
				equal(t, "the vault after "+what, slices.Equal(lookFor(t, provider, observer), []common.Hash{d.id}), true)
			}
			empty := chain.Head(t)
			notices("its creation", func() { must(d.create()) })
			notices("an update", func() { must(d.submit(d.next())) })
			var round anchor.Round
			notices("an opening", func() { round = d.open() })
			notices("a pass", func() { d.judged(d.honest(round), anchor.Passed) })
			notices("another outcome in the same chain block", func() {
				chain.RollBack(t, round.Opened.Block)
				ok(t, d.provider.Concede(d.ctx, round))
			})
			chain.Advance(t, 48*time.Hour)
			newVault(t, chain.Node)
			notices("a new auditor", func() { must(d.owner.SetAuditor(d.ctx, d.id, common.Address{1}, true)) })
			notices("a doubt", func() { observer.Doubt(d.id) })
			notices("a rollback", func() { chain.RollBack(t, empty) })
			notices("its creation anew", func() { must(d.create()) })
		})
	}
}

func TestALookCostsTheSameForAnyNumberOfVaults(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d, proxy := newVault(t, chain.Node), testchain.NewProxy(t, chain.Node)
	direct, observer := chain.Client(t, nil), proxy.Client(t, nil).Observe(false)
	observer.Saw(anchor.Vault{Status: d.status()})
	for _, c := range []struct{ vaults, requests int }{{200, 1}, {3000, 2}} {
		for range c.vaults {
			observer.Saw(anchor.Vault{Status: anchor.Status{ID: randomHash()}})
		}
		proxy.Inject(testchain.Call.Forward)
		equal(t, "changes", len(lookFor(t, direct, observer)), 0)
		equal(t, "requests", proxy.Count(""), c.requests)
	}

	// The vault has just had its turn, so only the logs can tell of it now. One empty reply delays that by a look.
	d.open()
	proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte { return call.Result([]int{}) })
	equal(t, "changes while the node lags", len(lookFor(t, direct, observer)), 0)
	proxy.Inject(testchain.Call.Forward)
	equal(t, "changes at the next look", len(lookFor(t, direct, observer)), 1)
	equal(t, "changes after that", len(lookFor(t, direct, observer)), 0)

	d.open()
	proxy.InjectInto("eth_getLogs", func(call testchain.Call) []byte { return call.Failure("no logs today") })
	found := 0
	for range 3200/256 + 1 {
		found += len(lookFor(t, direct, observer))
	}
	equal(t, "changes within one turn, with no logs at all", found, 1)
}

func TestThePaceFollowsTheShortestWindow(t *testing.T) {
	t.Parallel()
	observer := testchain.Shared(t).Client(t, nil).Observe(false)
	withWindow := func(id byte, window time.Duration, closed bool) {
		observer.Saw(anchor.Vault{Status: anchor.Status{ID: common.Hash{id}, Closed: closed}, Terms: anchor.Terms{Window: window}})
	}
	withWindow(1, time.Hour, false)
	equal(t, "looks a day", 24*time.Hour/observer.Pace(), 5760)
	withWindow(2, 20*time.Second, false)
	equal(t, "the pace for a short window", observer.Pace(), 5*time.Second)
	withWindow(2, 20*time.Second, true)
	equal(t, "the pace once that vault has closed", observer.Pace(), 15*time.Second)
	observer.Expect(anchor.Terms{Window: 4 * time.Second})
	observer.Expect(anchor.Terms{Window: time.Hour})
	equal(t, "the pace for terms that were signed", observer.Pace(), time.Second)
}

func TestASubscriptionBringsNewsWithoutALook(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	d := newVault(t, chain.Node)
	cfg := chain.Config(nil)
	cfg.RPC = strings.Replace(cfg.RPC, "http", "ws", 1)
	client := testchain.Dial(t, cfg)
	observer := client.Observe(false)
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	running.Go(func() { observer.Listen(ctx) })
	for range 2 {
		// A change that comes before the subscription stands is not pushed, so this makes changes until one is.
		for observer.Saw(anchor.Vault{Status: d.status()}); !observer.Doubts(d.id); time.Sleep(50 * time.Millisecond) {
			must(d.submit(d.next()))
		}
		client.Close() // The socket drops.
	}
}

func TestAChoreRestsForEachRequestItMade(t *testing.T) {
	t.Parallel()
	chore := func(client *anchor.Client) time.Duration {
		return client.Metered(t.Context(), func(ctx context.Context) {
			concurrently(3, func(int) { must(client.Head(ctx)) })
			must(client.Head(t.Context()))
		})
	}
	equal(t, "the rest on a dev chain", chore(testchain.Shared(t).Client(t, nil)), 0)
	equal(t, "the rest on a real one", chore(testchain.Start(t, devnet.Config{ChainID: 5}).Client(t, nil)), 3*time.Minute)
}
