package health

import (
	"context"
	"iter"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
)

// mostNews bounds the records that are read only because they may be news.
const mostNews = 1000

// Read returns the log of a vault. If the node fails on the way, the log is that of the records
// that it gave, and is marked as incomplete.
func Read(ctx context.Context, chain *anchor.Client, vault anchor.Vault, reader common.Address) (Log, error) {
	log := NewLog(vault.Terms, reader)
	records, err := log.Needed(vault, chain.Records(ctx, vault.Status), nil)
	log.Add(records...)
	log.Incomplete = err != nil
	return log, err
}

// Needed takes records, newest first, until no older one could change the state and more, if set,
// wants no more. It returns them oldest first.
func (l Log) Needed(vault anchor.Vault, newestFirst iter.Seq2[anchor.Record, error], more func(anchor.Record) bool) (records []anchor.Record, err error) {
	s := search{log: l, vault: vault, failures: vault.Verified.Failed + vault.Attested.Failed, notice: !vault.ClosesAt.IsZero()}
	for r, readErr := range newestFirst {
		if err = readErr; err != nil {
			break
		}
		records = append(records, r)
		if s.see(r); s.done(r, len(records)) && (more == nil || !more(r)) {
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
	failures uint32 // that the contract counts, and the walk has not met
	notice   bool   // the notice has not been met

	// proved is the latest time from which every block was proved, and settled the same among the
	// rounds that are too old to be news.
	proved, settled time.Time
	standing        bool // a failure was met that no later round ends
	passed          time.Time
}

func (s *search) see(r anchor.Record) {
	s.notice = s.notice && r.Type != anchor.RecordClose
	if r.Outcome == anchor.Failed {
		s.failures -= min(1, s.failures)
		s.standing = s.standing || r.EndTime.After(s.proved)
	}
	if r.Outcome == anchor.Passed && r.Qualifies() && s.passed.IsZero() {
		s.passed = r.Time
	}
	since, complete := s.log.provesAll(r)
	if complete && since.After(s.proved) {
		s.proved = since
	}
	if complete && since.After(s.settled) && !isNews(r.Time, s.vault.Now) {
		s.settled = since
	}
}

func (s *search) done(r anchor.Record, count int) bool {
	// A round that was opened before r has had its outcome by then.
	ended := r.Time.Add(2 * s.vault.Terms.Window)
	lossKnown := s.failures == 0 || s.standing || ended.Before(s.settled)
	return lossKnown && ended.Before(s.passed) && !s.notice && (count >= mostNews || !isNews(r.Time, s.vault.Now))
}
