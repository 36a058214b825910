package rounds

import (
	"bytes"
	"context"
	"errors"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/guard"
	"github.com/holdfast-audit/holdfast/provider/internal/lease"
	"github.com/holdfast-audit/holdfast/provider/internal/monitor"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refused(t *testing.T, err, class error, phrase string) {
	t.Helper()
	if !errors.Is(err, class) || !strings.Contains(err.Error(), phrase) {
		t.Fatalf("got %v, want %v saying %q", err, class, phrase)
	}
}

func second[T any](_ T, err error) error { return err }

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for giveUp := time.Now().Add(time.Minute); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

// sharedFolder stands in for a bucket that several processes use.
type sharedFolder struct{ blob.Store }

func (sharedFolder) Shared() bool { return true }

func newStore(t *testing.T) blob.Store {
	store, err := blob.OpenDisk(t.TempDir())
	check(t, err)
	t.Cleanup(func() { check(t, store.Close()) })
	return store
}

// rig follows and answers the rounds of one vault, whose only block it keeps in memory.
type rig struct {
	t        *testing.T
	owner    *anchor.Client
	vault    common.Hash
	answerer *Answerer
	// unreadable makes every proof fail with an error that may pass.
	unreadable atomic.Bool
}

func newRig(t *testing.T) *rig {
	ctx, chain := t.Context(), testchain.Shared(t)
	owner, provider := chain.Client(t, testchain.Key()), chain.Client(t, testchain.Key())
	signBoth := func(message anchor.Message) (byOwner, byProvider []byte) {
		byOwner, ownerErr := owner.Sign(message)
		byProvider, providerErr := provider.Sign(message)
		check(t, errors.Join(ownerErr, providerErr))
		return byOwner, byProvider
	}
	terms := anchor.Terms{
		Owner: owner.Address(), Provider: provider.Address(), Scheme: uint8(audit.Compact),
		Window: time.Hour, MaxSamples: audit.DefaultSamples, Notice: time.Hour,
	}
	secret, err := audit.NewSecret(audit.Compact, [32]byte{1}, terms.Vault())
	check(t, err)
	terms.Key = secret.PublicKey()
	byOwner, byProvider := signBoth(terms)
	check(t, second(owner.Create(ctx, terms, byOwner, byProvider)))

	extent, stored, tags, err := secret.NewTagger().Tag(bytes.Repeat([]byte{7}, audit.BlockSize))
	check(t, err)
	extents := audit.Extents{extent}
	status, err := owner.Status(ctx, terms.Vault())
	check(t, err)
	command := anchor.Command{
		Vault: status.ID, Seq: 1, Previous: status.State, Kind: anchor.KindPut, Expiry: status.Now.Add(time.Hour),
		PackRoot: common.Hash{1}, ExtentsHash: extents.Hash(), Blocks: 1,
	}
	byOwner, byProvider = signBoth(command)
	check(t, second(owner.Update(ctx, command, byOwner, byProvider)))
	prover, err := audit.NewProver(audit.Compact, status.ID, terms.Key, secret.Params())
	check(t, err)

	r := &rig{t: t, owner: owner, vault: status.ID}
	r.start(provider, func(ctx context.Context, _ *anchor.Client, round anchor.Round) (anchor.Answer, error) {
		if r.unreadable.Load() {
			return anchor.Answer{}, syscall.EIO
		}
		challenge, err := audit.NewChallenge(round.Seed, 1, nil, int(round.Samples))
		if err != nil {
			return anchor.Answer{}, err
		}
		proof, err := prover.Prove(ctx, challenge, extents, func(_ int, block, tag []byte) error {
			copy(block, stored)
			copy(tag, tags)
			return nil
		})
		return anchor.Answer{Round: round, Key: terms.Key, Extents: extents.Bytes(), Proof: proof}, err
	})
	return r
}

func (r *rig) start(provider *anchor.Client, prove func(context.Context, *anchor.Client, anchor.Round) (anchor.Answer, error)) {
	store, queue, log := newStore(r.t), NewQueue(), zerolog.Nop()
	readiness := monitor.New(vaults.Chains{{Client: provider}}, nil, queue, log)
	r.answerer = New(Config{
		Prove: prove, Changed: func(common.Hash) {}, Workers: 2, Contracts: []*Contract{{Chain: provider, Observer: provider.Observe(true)}},
		Store: store, Leases: lease.New(&guard.Store{Store: store}, time.Second),
		Queue: queue, Budgets: NewBudgets(store, log), Monitor: readiness, Metrics: monitor.NewMetrics(readiness), Log: log,
		Saw: func(*anchor.Client, anchor.Status) {}, Looked: func(*anchor.Client, time.Time) {},
		CheckSpare: func(context.Context, *anchor.Client, uint64) error { return nil },
	})
	var running sync.WaitGroup
	running.Go(func() { r.answerer.Run(r.t.Context()) })
	r.t.Cleanup(running.Wait)
}

// open returns once the new round is in the queue.
func (r *rig) open() anchor.Round {
	round, err := r.owner.Open(r.t.Context(), anchor.Request{Vault: r.vault, Samples: audit.DefaultSamples})
	check(r.t, err)
	eventually(r.t, "the round is queued", func() bool { return r.answerer.Queue.Size() == 1 })
	return round
}

func (r *rig) expectPass(round anchor.Round) {
	r.t.Helper()
	ctx, cancel := context.WithTimeout(r.t.Context(), time.Minute)
	defer cancel()
	if record, err := r.owner.Wait(ctx, round); err != nil || record.Outcome != anchor.Passed {
		r.t.Fatalf("round %d is %q, not passed: %v", round.Number, record.Outcome, err)
	}
}

func TestSeedFromAReorgThatTheFollowerMissedIsReadAgain(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.unreadable.Store(true)
	round := r.open()
	stale := round
	stale.Seed[0] ^= 1
	r.answerer.Queue.add(r.answerer.Contracts[0], stale)
	r.unreadable.Store(false)
	r.expectPass(round)
}

func TestAnswerUndoneBeforeTheFollowerSawItIsSentAgain(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	queue := r.answerer.Queue
	queue.Stop()
	round := r.open()
	// Stand in for a worker whose answer was mined, in a chain block that is gone again.
	var taken *job
	queue.update(func() {
		taken = queue.jobs[roundKey{r.answerer.Contracts[0], round.Vault, round.Number}]
		taken.taken, queue.stopped = true, false
		queue.taken.Add(1)
	})
	r.answerer.conclude(t.Context(), reply{job: taken}, nil)
	if queue.Size() != 1 {
		t.Fatal("the round was forgotten before its outcome was seen")
	}
	r.expectPass(round)
	eventually(t, "the round is forgotten", func() bool { return queue.Size() == 0 })
}
