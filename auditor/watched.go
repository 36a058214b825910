package auditor

import (
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/rounds"
	"github.com/holdfast-audit/holdfast/storage"
)

const longestBackoff = time.Minute

// watched is all that the auditor knows of one vault. Auditor.mu guards the fields after readTurn.
type watched struct {
	id       common.Hash
	provider *api.Client
	auditKey []byte
	log      zerolog.Logger
	readTurn sync.Mutex // keeps an older read from overwriting a newer one

	chain    anchor.Vault // its ID is zero until it has been read
	verifier *audit.Verifier
	history  history
	rollback rollback
	readAt   time.Time
	unread   bool // the last read failed, so what is known may be out of date
	reload   bool // a reorg may have changed any record

	reading, auditing, monitoring, checking task

	fullDue time.Time         // when the next full check is; zero without a schedule
	checked *rounds.FullCheck // one that has its verdict, and waits for the vault's next round
	// damageFound is when that one met damage. checkOwed says that the last met an outage, and is made again after a pass.
	damageFound time.Time
	checkOwed   bool

	due       time.Time // when the next round is owed; zero if none is
	orphans   bool      // a round of this account may be open with nobody to attest it
	mayRepair bool      // spent by a repair and renewed by a scheduled round, so that a useless one doesn't loop
	fired     bool      // the schedule has fired since the last round opened

	departure *Departure
	damaged   []storage.Leaf
	searched  uint32 // the failed round after which every pack was last searched

	alerted alerted
}

func (v *watched) known() bool { return v.chain.ID == v.id && v.chain.Terms.Window != 0 }

func (v *watched) scheme() audit.Scheme { return audit.Scheme(v.chain.Terms.Scheme) }

func (v *watched) target() rounds.Target {
	return rounds.Target{Vault: v.id, Provider: v.provider, Verifier: v.verifier}
}

// clock estimates the chain's time: a dev chain may be ahead of this machine's.
func (v *watched) clock(now time.Time) time.Time {
	if v.chain.Now.After(now) {
		return v.chain.Now
	}
	return now
}

func (v *watched) closed(now time.Time) bool { return health.IsClosed(v.chain, v.clock(now)) }

// auditable reports whether the vault has anything to audit.
func (v *watched) auditable(now time.Time) bool { return health.IsAuditable(v.chain, v.clock(now)) }

// job is a task whose failure the vault's owner should hear of.
type job struct {
	*task
	trouble string
}

func (v *watched) jobs() []job {
	return []job{
		{&v.auditing, "The last attempt to audit or repair did not go through."},
		{&v.monitoring, "The journal is behind."},
		{&v.checking, "The last attempt at a full check did not go through."},
	}
}

// inFullCheck reports a full check that is wanted, under way or not yet recorded.
func (v *watched) inFullCheck() bool {
	return v.checking.wanted || v.checking.running || v.checked != nil
}

// task is work on a vault that never overlaps itself, and backs off while it fails.
type task struct {
	wanted, running bool
	failures        int
	notBefore       time.Time
}

func (t *task) free(now time.Time) bool { return !t.running && !now.Before(t.notBefore) }

// start reports whether the task is wanted and may run, and then marks it as running.
func (t *task) start(now time.Time) bool {
	if !t.wanted || !t.free(now) {
		return false
	}
	t.wanted, t.running = false, true
	return true
}

func (t *task) finish(err error) {
	if t.running = false; err == nil {
		t.failures = 0
		return
	}
	t.wanted, t.notBefore = true, time.Now().Add(min(time.Second<<min(t.failures, 10), longestBackoff))
	t.failures++
}
