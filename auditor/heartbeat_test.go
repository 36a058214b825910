package auditor

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/notify"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

func (r *running) verdictNow() notify.Verdict {
	r.env.mu.Lock()
	defer r.env.mu.Unlock()
	return r.verdict(time.Now())
}

// awaitVerdict waits for a problem that has the phrase, or with "" for none.
func (r *running) awaitVerdict(phrase string, passing bool) {
	r.t.Helper()
	eventually(r.t, "the verdict "+phrase, func() bool {
		got := r.verdictNow()
		return strings.Contains(got.Problem, phrase) && (got.Problem == "") == (phrase == "") && got.Passing == passing
	})
}

func TestOneVaultsRecoveryIsNoGoodVerdict(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	passed := map[string]bool{}
	first, second, empty := w.vault(algebraic, 1), w.vault(algebraic, 1), w.vault(algebraic)
	r := w.watch(Config{}, first, second, empty)
	r.awaitVerdict("is unaudited", false)
	audit := func() {
		r.fire()
		for range 2 {
			record := receive(t, r.records)
			passed[record.Vault.Hex()] = record.Outcome == anchor.Passed
		}
		r.settle()
	}
	first.Flip(first.Manifest[0], 0)
	second.Flip(second.Manifest[0], 0)
	audit()
	first.Flip(first.Manifest[0], 0)
	audit()
	if got := r.verdictNow(); !passed[first.ID.Hex()] || got.Passing || !strings.Contains(got.Problem, second.ID.Hex()[:10]+" is failed") {
		t.Errorf("with the outcomes %v: %+v", passed, got)
	}
}

func TestTheVerdictIsGoodOnlyWhileTheAuditorKnowsAllIsWell(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	v := w.vault(algebraic, 1)
	var readable atomic.Bool
	stored := make(chan error)
	r := w.watch(Config{
		Inspect: func(context.Context) (map[common.Hash][]Reason, error) {
			if !readable.Load() {
				return nil, errors.New("the home can't be read")
			}
			return map[common.Hash][]Reason{v.ID: {health.Reasonf(health.CodeRemoval, 1, "Half is gone.")}}, nil
		},
		LastPut: time.Now().Add(-48 * time.Hour),
		Put: func(ctx context.Context) error {
			select {
			case err := <-stored:
				return err
			case <-ctx.Done():
				return ctx.Err()
			}
		},
	}, v)
	r.fire()
	r.awaitVerdict("check the balances and the home", true)
	readable.Store(true)
	r.awaitVerdict("The put that was due", true)
	stored <- nil
	r.awaitVerdict("", false)

	// The lock keeps the probe from seeing the node again in between.
	r.env.change(func() {
		r.conditions.probe.reachable = false
		for when, passing := range map[time.Duration]bool{0: true, 2 * outageGrace: false} {
			if got := r.verdict(r.conditions.probe.seenAt.Add(when)); !strings.Contains(got.Problem, "can't see the chain") || got.Passing != passing {
				t.Errorf("%s into an outage: %+v", when, got)
			}
		}
	})
}

func TestEmptyVaultsAloneAreNoGoodVerdict(t *testing.T) {
	t.Parallel()
	w := newWorld(t, testchain.Shared(t))
	w.watch(Config{}, w.vault(algebraic)).awaitVerdict("Nothing is audited", false)
}

// endless stands in for a full check that takes hours.
func endless(ctx context.Context) (func(), error) {
	<-ctx.Done()
	return nil, ctx.Err()
}

func TestDamageThatNoRoundShowsOutlastsARestart(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	w, terms := newWorld(t, chain), algebraic
	terms.MinInterval = 24 * time.Hour
	v := w.vault(terms, 2)
	config := Config{FullSchedule: "@every 7d", Home: t.TempDir()}
	r := w.watch(config, v)
	r.fire()
	r.expectRound(v, 1, anchor.Passed)
	v.Flip(v.Manifest[0], 0)
	r.env.change(func() { r.vaults.byID[v.ID].checker.due = time.Now() })
	r.expectAlerts("damage_found")
	r.stop()

	r = w.watch(config, v)
	r.awaitVerdict("Damage was found", false)
	r.stop()

	v.Flip(v.Manifest[0], 0)
	chain.Advance(t, 8*24*time.Hour)
	r = w.watch(config, v)
	r.awaitVerdict("", false)
	eventually(t, "the end of the note", func() bool { return health.DamageNoteIn(config.Home, v.ID).Found().IsZero() })
}

func TestFullChecksThatNeverEndAreNoGoodVerdict(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	w := newWorld(t, chain)
	v := w.vault(algebraic, 1)
	chain.Advance(t, 15*24*time.Hour)
	r := w.watch(Config{}, v)
	r.expectRound(v, 1, anchor.Passed)
	r.stop()
	r = w.watch(Config{FullSchedule: "@every 7d", Hold: endless}, v)
	r.awaitVerdict("The last two full checks", true)
	r.stop()
	w.watch(Config{FullSchedule: "@every 7d"}, v).awaitVerdict("", false)
}

func TestDamageOutlastsTheRollbackOfItsRoundUntilARepair(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	w := newWorld(t, chain)
	v := w.vault(algebraic, 2)
	config := Config{FullSchedule: rarely, Home: t.TempDir()}
	r := w.watch(config, v)
	r.fire()
	r.expectRound(v, 1, anchor.Passed)
	r.settle()
	before := chain.Head(t)
	v.Flip(v.Manifest[0], 0)
	r.env.change(func() { r.vaults.byID[v.ID].checker.due = time.Now() })
	r.expectRound(v, 2, anchor.Failed)
	r.settle()
	r.stop()

	chain.RollBack(t, before)
	r = w.watch(config, v)
	r.awaitVerdict("Damage was found", false)
	must(t, health.DamageNoteIn(config.Home, v.ID).Forget())
	r.awaitVerdict("", false)
}
