package auditor

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/rounds"
)

const (
	// rereadAfter is how soon the auditor notices that a dev chain has leapt ahead in time.
	rereadAfter = 10 * time.Minute
	// firstRetry is how soon records that the node withheld are asked for again.
	firstRetry = 2 * time.Second
)

// reader keeps what is known of one vault up with the chain.
type reader struct {
	env
	id       common.Hash
	provider *api.Client // nil if its URL is not known
	auditKey []byte
	// wantsOlder extends how far back records are read. onRead follows each successful read, with the lock held.
	wantsOlder func(anchor.Record) bool
	onRead     func(first, changed bool)
	turn       sync.Mutex // keeps an older read from overwriting a newer one

	task     task
	onChain  anchor.Vault // its ID is zero until it has been read
	verifier *audit.Verifier
	history  history
	rollback rollback
	readAt   time.Time
	stale    bool // the last read failed, so what is known may be out of date
	reload   bool // what was read before may be of another chain
	// nextOpening is when the least interval lets this account open a round.
	nextOpening time.Time
	// incompleteSince is when the node began to withhold records, or a deal, that the vault's health depends on.
	incompleteSince time.Time
}

func (v *reader) known() bool { return v.onChain.ID == v.id && v.onChain.Terms.Window != 0 }

func (v *reader) scheme() audit.Scheme { return audit.Scheme(v.onChain.Terms.Scheme) }

// clock estimates the chain's time: a dev chain may be ahead of this machine's.
func (v *reader) clock(now time.Time) time.Time {
	if v.onChain.Now.After(now) {
		return v.onChain.Now
	}
	return now
}

func (v *reader) closed(now time.Time) bool { return health.IsClosed(v.onChain, v.clock(now)) }

func (v *reader) auditable(now time.Time) bool { return health.IsAuditable(v.onChain, v.clock(now)) }

func (v *reader) target() rounds.Target {
	return rounds.Target{Vault: v.id, Provider: v.provider, Verifier: v.verifier}
}

func (v *reader) step(ctx context.Context, now time.Time) {
	age := now.Sub(v.readAt)
	// The pauses double, since the records may be gone for good.
	mayHaveMore := !v.incompleteSince.IsZero() && age > max(firstRetry, v.readAt.Sub(v.incompleteSince))
	// A dev chain's time moves without chain blocks, so the observer would not show it.
	devMoved := v.chain.Dev() && (age > rereadAfter || age >= tick && v.dealHasMoved(v.onChain.Now.Add(age)))
	if !v.task.running && (v.stale || mayHaveMore || devMoved) {
		v.task.wanted = true
	}
	v.task.start(ctx, &v.env, now, "read the vault", v.read)
}

func (v *reader) read(ctx context.Context) error {
	v.turn.Lock()
	defer v.turn.Unlock()
	v.mu.Lock()
	past, verifier, deal := v.history, v.verifier, v.history.log.Deal
	if v.reload {
		past, verifier, v.reload = history{}, nil, false
	}
	v.mu.Unlock()

	vault, err := v.chain.Vault(ctx, v.id)
	if err == nil && verifier == nil {
		verifier, err = newVerifier(vault, v.auditKey)
	}
	if err == nil {
		past, err = past.catchUp(ctx, v.chain, vault, v.wantsOlder)
	}
	if err == nil {
		past, err = v.readDeal(ctx, past, vault, deal)
	}
	var nextOpening time.Time
	if err == nil {
		nextOpening, err = v.chain.NextOpening(ctx, vault)
	}
	v.change(func() {
		if v.stale = err != nil; v.stale {
			gone := errors.Is(err, anchor.ErrNoContract) || errors.Is(err, anchor.ErrNoVault)
			if v.reload = true; gone && v.known() && v.rollback.vanished.IsZero() {
				v.rollback.vanished = time.Now()
			}
			return
		}
		first, grace := !v.known(), reorgGrace
		if v.chain.Dev() {
			grace = 0 // A dev chain does not mine again what it lost.
		}
		v.rollback.compare(v.history, &past, vault, grace)
		changed := vault.State != v.onChain.State || !vault.ClosesAt.Equal(v.onChain.ClosesAt) || past.lastVerdict(0).Round != v.history.lastVerdict(0).Round
		v.onChain, v.verifier, v.history, v.nextOpening, v.readAt = vault, verifier, past, nextOpening, time.Now()
		if v.incompleteSince = cmp.Or(v.incompleteSince, v.readAt); !past.past.Incomplete && !past.past.DealUnread {
			v.incompleteSince = time.Time{}
		}
		v.observer.Saw(vault)
		v.onRead(first, changed)
	})
	return err
}

// newVerifier returns nil for an algebraic vault without its audit key.
func newVerifier(vault anchor.Vault, auditKey []byte) (*audit.Verifier, error) {
	verifier, err := audit.NewVerifier(audit.Scheme(vault.Terms.Scheme), vault.ID, vault.Terms.Key, auditKey)
	if err != nil && !errors.Is(err, audit.ErrNoAuditKey) {
		return nil, fault.Usagef("vault %s: %w", vault.ID, err)
	}
	return verifier, nil
}
