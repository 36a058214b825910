package health

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor"
)

// maxRecent bounds the records that are read only because a recent one may give a reason.
const maxRecent = 1000

// Read returns the log of a vault. If the node fails on the way, the log is that of the records
// that it gave, and is marked as incomplete.
func Read(ctx context.Context, chain *anchor.Client, vault anchor.Vault, reader common.Address) (Log, error) {
	log := NewLog(vault.Terms, reader)
	var standing anchor.Standing
	var beside errgroup.Group
	beside.Go(func() (err error) {
		standing, err = chain.Standing(ctx, vault.ID)
		return err
	})
	records, err := log.Needed(vault, chain.Records(ctx, vault.Status), nil)
	err = cmp.Or(err, beside.Wait())
	log.AddStanding(standing)
	log.Add(records...)
	if log.Incomplete = err != nil; log.HasDeal() {
		deal, dealErr := chain.Escrow().DealOf(ctx, vault.Status)
		if log.DealUnread, err = dealErr != nil, cmp.Or(err, dealErr); dealErr == nil {
			log.Deal = deal
		}
	}
	return log, err
}

// Needed takes records, newest first, until no older one could change the state and more, if set,
// wants no more. It returns them oldest first.
func (l Log) Needed(vault anchor.Vault, newestFirst iter.Seq2[anchor.Record, error], more func(anchor.Record) bool) (records []anchor.Record, err error) {
	s := search{log: l, vault: vault, failures: vault.Verified.Failed + vault.Attested.Failed, posted: vault.Posted, notice: !vault.ClosesAt.IsZero()}
	for r, readErr := range newestFirst {
		if err = readErr; errors.Is(err, anchor.ErrPruned) && s.canDoWithout(r.Time) {
			err = nil
		}
		if readErr != nil {
			break
		}
		records = append(records, r)
		if s.visit(r); s.done(r, len(records)) && (more == nil || !more(r)) {
			break
		}
	}
	slices.Reverse(records)
	return records, err
}

// search is what a walk back through the records still looks for.
type search struct {
	log      Log
	vault    anchor.Vault
	failures uint32 // failed rounds that the contract counts, and the walk has not met
	posted   uint32 // posted proofs that the walk has not met; the contract does not know which are wrong
	notice   bool   // the vault is under notice, and the walk has not met its record
	// lock says that the walk has met a recent change of the lock, and not yet an older one. The contract
	// no longer stores that one, which may have been a shortening that has only just taken effect.
	lock bool

	// proved is the latest time from which every block was proved, and settled the same among the
	// rounds that are no longer recent.
	proved, settled time.Time
	lossOpen        bool // a failure was met that no later round ends
	passed          time.Time
	rounds          uint32 // that the walk has met
}

func (s *search) visit(r anchor.Record) {
	s.notice = s.notice && r.Type != anchor.RecordClose
	if r.Type == anchor.RecordLock {
		s.lock = isRecent(r.Time, s.vault.Now)
	}
	if r.Type == anchor.RecordAudit {
		s.rounds++
	}
	if r.IsPosted() {
		s.posted -= min(1, s.posted)
	} else if r.Outcome == anchor.Failed {
		s.failures -= min(1, s.failures)
	}
	if r.Outcome == anchor.Failed {
		s.lossOpen = s.lossOpen || r.EndTime.After(s.proved)
	}
	if r.Outcome == anchor.Passed && r.Qualifies() && s.passed.IsZero() {
		s.passed = r.Time
	}
	since, complete := s.log.provesAll(r)
	if complete && since.After(s.proved) {
		s.proved = since
	}
	if complete && since.After(s.settled) && !isRecent(r.Time, s.vault.Now) {
		s.settled = since
	}
}

// metEveryFailure reports that no older round can have failed.
func (s *search) metEveryFailure() bool { return s.failures == 0 && s.posted == 0 }

func (s *search) done(r anchor.Record, count int) bool {
	// Every round that was opened before r has had its outcome by this time.
	ended := r.Time.Add(2 * s.vault.Terms.Window)
	lossKnown := s.metEveryFailure() || s.lossOpen || ended.Before(s.settled)
	return lossKnown && ended.Before(s.passed) && !s.notice && (count >= maxRecent || !s.lock && !isRecent(r.Time, s.vault.Now))
}

// canDoWithout reports whether the rounds that had ended by a time, and that the node has dropped, can't change the state.
// The contract counts the failed and the posted ones, so any of those leaves a doubt until every block has been proved since.
func (s *search) canDoWithout(ended time.Time) bool {
	provedSince := !s.proved.IsZero() && !s.proved.Before(ended)
	passedSince := !s.passed.IsZero() && !s.passed.Before(ended)
	return s.rounds == s.vault.Rounds || s.lossOpen || (s.metEveryFailure() || provedSince) && passedSince
}
