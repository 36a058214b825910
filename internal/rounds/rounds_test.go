package rounds

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testvault"
	"github.com/holdfast-audit/holdfast/storage"
)

var algebraic = anchor.Terms{Scheme: uint8(audit.Algebraic)}

func setUp(t *testing.T, chain *testchain.Chain) (*testvault.Provider, *testvault.Owner, *Runner) {
	provider := testvault.NewProvider(t, chain.Node)
	owner := provider.NewOwner()
	return provider, owner, New(owner.Chain, zerolog.Nop())
}

func target(v *testvault.Vault) Target { return Target{v.ID, v.Client, v.Secret.Verifier()} }

func expect(t *testing.T, result Result, outcome anchor.Outcome, verifiedBy string) {
	t.Helper()
	if r := result.Record; result.Err != nil || r.Outcome != outcome || r.VerifiedBy != verifiedBy || r.EndBlock == 0 {
		t.Fatalf("want %s, %s, recorded on chain; got %+v", outcome, verifiedBy, result)
	}
	if bad := outcome == anchor.Failed || outcome == anchor.Missed; errors.Is(result.Verdict(), fault.ErrIntegrity) != bad {
		t.Fatalf("a %s round gives %v", outcome, result.Verdict())
	}
}

func TestEveryMethodCatchesACheat(t *testing.T) {
	for name, c := range map[string]struct {
		scheme audit.Scheme
		spot   bool
		by     string
	}{
		"compact": {audit.Compact, false, "contract"}, "bls": {audit.BLS, false, "contract"}, "algebraic": {audit.Algebraic, false, "attested"},
		"spot": {audit.Compact, true, "attested"}, "algebraic spot": {audit.Algebraic, true, "attested"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, owner, runner := setUp(t, testchain.Shared(t))
			v := owner.Create(anchor.Terms{Scheme: uint8(c.scheme)})
			packs := v.Put(3, 2)
			request := Request{Target: target(v), Spot: c.spot}
			passed := runner.Run(t.Context(), request)
			expect(t, passed, anchor.Passed, c.by)
			if (passed.Record.Evidence != common.Hash{}) != (c.by == "attested") {
				t.Errorf("the evidence hash is %s", passed.Record.Evidence)
			}

			v.Flip(packs[1], 1)
			expect(t, runner.Run(t.Context(), request), anchor.Failed, c.by)
			request.Scope, request.State = audit.Scope{{Start: 1, Count: 3}}, v.Status().State
			expect(t, runner.Run(t.Context(), request), anchor.Passed, c.by)
			testvault.Must(t, os.Remove(v.PackFile(packs[0])))
			expect(t, runner.Run(t.Context(), request), anchor.Failed, c.by)
		})
	}
}

func TestAlgebraicRoundsFollowUpdatesAndCatchForgedReplies(t *testing.T) {
	t.Parallel()
	provider, owner, runner := setUp(t, testchain.Shared(t))
	v := owner.Create(algebraic)
	first := v.Put(2, 3, 1)
	for _, change := range []func(){func() {}, func() { v.Put(2) }, func() { v.Prune(first[1]) }} {
		change()
		expect(t, runner.Run(t.Context(), Request{Target: target(v)}), anchor.Passed, "attested")
	}
	provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		if r.Method != http.MethodPost {
			return false
		}
		_, _ = w.Write(make([]byte, audit.Algebraic.ProofSize()))
		return true
	})
	expect(t, runner.Run(t.Context(), Request{Target: target(v)}), anchor.Failed, "attested")
	expect(t, runner.Run(t.Context(), Request{Target: target(v), Spot: true}), anchor.Failed, "attested")
}

func TestABatchOpensTogetherAndEndsApart(t *testing.T) {
	t.Parallel()
	_, owner, runner := setUp(t, testchain.Shared(t))
	good, bad, empty := owner.Create(anchor.Terms{MaxSamples: 2}), owner.Create(algebraic), owner.Create(algebraic)
	good.Put(4)
	bad.Flip(bad.Put(1)[0], 0)
	results := make([]Result, 4)
	runner.RunAll(t.Context(), []Request{{Target: Target{Vault: good.ID}}, {Target: target(empty)}, {Target: target(bad)}, {}},
		func(i int, result Result) { results[i] = result })
	expect(t, results[0], anchor.Passed, "contract")
	expect(t, results[2], anchor.Failed, "attested")
	if results[0].Record.Tx != results[2].Record.Tx || results[0].Record.Samples != 2 {
		t.Errorf("want one opening, and the terms' 2 samples: %+v", results)
	}
	if !errors.Is(results[1].Err, anchor.ErrEmpty) || !errors.Is(results[3].Err, anchor.ErrNoVault) {
		t.Errorf("got %v and %v", results[1].Err, results[3].Err)
	}
}

func TestALargeBatchHearsOfEachOutcome(t *testing.T) {
	t.Parallel()
	_, owner, runner := setUp(t, testchain.Shared(t))
	v := owner.Create(anchor.Terms{})
	v.Flip(v.Put(2)[0], 1)
	// With a window of an hour, a round that Wait overlooked would hang the test.
	requests, state := make([]Request, largeBatch), v.Status().State
	for i := range requests {
		requests[i] = Request{Target: Target{Vault: v.ID}, State: state, Scope: audit.Scope{{Start: uint64(i % 2), Count: 1}}}
	}
	results := make([]Result, largeBatch)
	runner.RunAll(t.Context(), requests, func(i int, result Result) { results[i] = result })
	for i, result := range results {
		expect(t, result, []anchor.Outcome{anchor.Passed, anchor.Failed}[i%2], "contract")
	}
}

func TestALargeBatchThatNobodyAnswersIsMissed(t *testing.T) {
	t.Parallel()
	provider, owner, runner := setUp(t, testchain.New(t))
	v := owner.Create(anchor.Terms{Window: time.Second})
	v.Put(1)
	provider.Stop()
	results := make([]Result, largeBatch)
	runner.RunAll(t.Context(), slices.Repeat([]Request{{Target: target(v)}}, largeBatch), func(i int, result Result) { results[i] = result })
	for _, result := range results {
		expect(t, result, anchor.Missed, "contract")
	}
}

func TestALargeBatchOutlastsAnOutageOfTheNode(t *testing.T) {
	t.Parallel()
	chain := testchain.Shared(t)
	_, owner, _ := setUp(t, chain)
	v := owner.Create(anchor.Terms{})
	v.Put(1)
	front, cfg := testvault.NewFront(t, chain.URL), chain.Config(owner.Key)
	cfg.RPC, cfg.Patience = front.URL, 50*time.Millisecond
	outage := sync.OnceFunc(func() {
		front.Intercept(testvault.Down)
		time.AfterFunc(time.Second, func() { front.Intercept(nil) })
	})
	// The runner's first log line says that it has opened a round.
	log := zerolog.New(io.Discard).Hook(zerolog.HookFunc(func(*zerolog.Event, zerolog.Level, string) { outage() }))
	requests, results := slices.Repeat([]Request{{Target: target(v)}}, largeBatch), make([]Result, largeBatch)
	New(testchain.Dial(t, cfg), log).RunAll(t.Context(), requests, func(i int, result Result) { results[i] = result })
	for _, result := range results {
		expect(t, result, anchor.Passed, "contract")
	}
}

func TestOneErrorFromTheNodeCostsABatchOneOutcomeAtMost(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		method          string
		rounds, unknown int
	}{{"eth_getBlockByNumber", largeBatch, 0}, {"eth_call", largeBatch, 0}, {"eth_getBlockByNumber", 4, 1}} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			t.Parallel()
			chain := testchain.Shared(t)
			provider, owner, _ := setUp(t, chain)
			v := owner.Create(anchor.Terms{})
			v.Put(1)
			provider.Stop()
			front, cfg := testvault.NewFront(t, chain.URL), chain.Config(owner.Key)
			cfg.RPC = front.URL
			var armed atomic.Bool
			failed := make(chan struct{})
			front.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
				body, _ := io.ReadAll(r.Body)
				r.Body = io.NopCloser(bytes.NewReader(body))
				var call struct {
					ID     json.RawMessage
					Method string
				}
				if json.Unmarshal(body, &call) != nil || call.Method != c.method || !bytes.Contains(body, []byte("latest")) || !armed.CompareAndSwap(true, false) {
					return false
				}
				_, _ = fmt.Fprintf(w, `{"jsonrpc":"2.0","id":%s,"error":{"code":-32603,"message":"internal error"}}`, call.ID)
				close(failed)
				return true
			})
			// The runner's first log line says that it has opened a round. The pause lets it begin to wait for all.
			arm := sync.OnceFunc(func() { time.AfterFunc(300*time.Millisecond, func() { armed.Store(true) }) })
			runner := New(testchain.Dial(t, cfg), zerolog.New(io.Discard).Hook(zerolog.HookFunc(func(*zerolog.Event, zerolog.Level, string) { arm() })))
			results := make([]Result, c.rounds)
			var running sync.WaitGroup
			running.Go(func() {
				runner.RunAll(t.Context(), slices.Repeat([]Request{{Target: target(v)}}, c.rounds), func(i int, result Result) { results[i] = result })
			})
			<-failed
			provider.Start()
			running.Wait()
			if unknown := slices.DeleteFunc(results, func(r Result) bool { return r.Record.Outcome == anchor.Passed }); len(unknown) > c.unknown {
				t.Errorf("%d rounds did not pass: %v", len(unknown), unknown[0].Err)
			}
		})
	}
}

func TestRefusesWithoutOpening(t *testing.T) {
	t.Parallel()
	_, owner, runner := setUp(t, testchain.Shared(t))
	v := owner.Create(algebraic)
	v.Put(2)
	stale := v.Status().State
	v.Put(1)
	scope := audit.Scope{{Start: 0, Count: 1}}
	for want, request := range map[string]Request{
		"at most 460 samples": {Target: target(v), Samples: 461},
		"provider's URL":      {Target: Target{Vault: v.ID}},
		"audit key":           {Target: Target{Vault: v.ID, Provider: v.Client}},
		"needs the state":     {Target: target(v), Scope: scope},
		"another update":      {Target: target(v), Scope: scope, State: stale},
	} {
		if err := runner.Run(t.Context(), request).Verdict(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if opened := v.Status().Rounds; opened != 0 {
		t.Errorf("%d rounds were opened", opened)
	}
}

func TestAShortLeastIntervalIsWaitedOut(t *testing.T) {
	t.Parallel()
	_, owner, runner := setUp(t, testchain.New(t))
	for interval, want := range map[time.Duration]error{3 * time.Second: nil, time.Hour: anchor.ErrTooSoon} {
		v := owner.Create(anchor.Terms{Scheme: algebraic.Scheme, MinInterval: interval})
		v.Put(1)
		expect(t, runner.Run(t.Context(), Request{Target: target(v)}), anchor.Passed, "attested")
		if err := runner.Run(t.Context(), Request{Target: target(v)}).Verdict(); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", interval, err, want)
		}
	}
}

func TestAProviderThatIsAwayMisses(t *testing.T) {
	t.Parallel()
	provider, owner, runner := setUp(t, testchain.New(t))
	compact, attested := owner.Create(anchor.Terms{Window: time.Second}), owner.Create(anchor.Terms{Scheme: algebraic.Scheme, Window: 3 * time.Second})
	compact.Put(1)
	attested.Put(1)
	provider.Stop()
	expect(t, runner.Run(t.Context(), Request{Target: target(attested)}), anchor.Missed, "attested")
	expect(t, runner.Run(t.Context(), Request{Target: target(compact)}), anchor.Missed, "contract")
}

func TestAttestingOutlastsAnOutageAndAReorg(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	provider, owner, runner := setUp(t, chain)
	v := owner.Create(algebraic)
	v.Put(2)
	round, err := owner.Chain.Open(t.Context(), anchor.Request{Vault: v.ID, Samples: 2, Attested: true})
	testvault.Must(t, err)
	chain.Reorg(t, round.Opened.Block-1)
	var requests atomic.Int32
	provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool { return requests.Add(1) <= 6 && testvault.Down(w, r) })
	result := runner.Resume(t.Context(), target(v), round)
	if expect(t, result, anchor.Passed, "attested"); result.Record.Seed == round.Seed {
		t.Error("the reorg did not change the seed")
	}
}

func TestALateOpenerDoesNotBlameTheProvider(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	provider, owner, runner := setUp(t, chain)
	v := owner.Create(algebraic)
	v.Put(1)
	round, err := owner.Chain.Open(t.Context(), anchor.Request{Vault: v.ID, Samples: 1, Attested: true})
	testvault.Must(t, err)
	provider.Stop()
	chain.Advance(t, 2*time.Hour-time.Second)
	expect(t, runner.Resume(t.Context(), target(v), round), anchor.Void, "attested")
}

func TestTheIndexStaysEqualToTheManifest(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var x index
	var manifest storage.Manifest
	for step := range 200 {
		remove := slices.DeleteFunc(slices.Clone(manifest), func(storage.Leaf) bool { return random.IntN(8) > 0 })
		var add []storage.Leaf
		for i, ids := 0, (audit.Extent{Run: random.Uint64()}); i < 1+step%4; i++ {
			ids.First, ids.Count = ids.First+ids.Count, 1+random.Uint32N(9)
			add = append(add, storage.Leaf{ID: storage.PackID{byte(step), byte(i)}, Root: storage.Hash{byte(step), byte(i)}, Tags: ids})
		}
		var err error
		manifest, err = manifest.Apply(add, remove)
		testvault.Must(t, errors.Join(err, x.update(manifest)))
		if !slices.Equal(x.table.Extents(), manifest.Extents()) {
			t.Fatalf("step %d: the table has %v, the manifest %v", step, x.table.Extents(), manifest.Extents())
		}
	}
}
