package health

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
)

// protection is what the records say of the defences against a stolen key.
type protection struct {
	writerChange, undo anchor.Record // the last of each
	// shortened is the last shorter lock that was not taken back in time. It has only its Period and FormerUntil.
	shortened anchor.Lock
	// readerWrites says that the reader's own account is one of the writers.
	readerWrites bool
}

// AddStanding takes what the contract stores of changes that may be older than any record that was read.
func (l *Log) AddStanding(standing anchor.Standing) {
	if lock := standing.Lock; !lock.FormerUntil.IsZero() {
		l.shortened = anchor.Lock{Period: lock.Period, FormerUntil: lock.FormerUntil}
	}
	_, l.readerWrites = standing.Writer(l.reader)
	l.hasDeal = l.hasDeal || standing.Deals > 0
}

// ReaderWrites reports whether the reader's own account is one of the vault's writers.
func (l Log) ReaderWrites() bool { return l.readerWrites }

func (p *protection) addWriter(r anchor.Record, reader common.Address) {
	if p.writerChange = r; r.Writer == reader {
		p.readerWrites = r.Allowed
	}
}

func (p *protection) addLock(r anchor.Record) {
	if !r.TakesEffect.IsZero() {
		p.shortened = anchor.Lock{Period: time.Duration(r.LockSeconds) * time.Second, FormerUntil: r.TakesEffect}
	} else if r.Time.Before(p.shortened.FormerUntil) {
		// Once the shorter lock has been in force, data may have gone under it, so a longer one does not end the news.
		p.shortened = anchor.Lock{}
	}
}

// LockShortened is the reason for a shorter lock, which holds from the change until a week after it takes effect.
func LockShortened(lock anchor.Lock, now time.Time) (Reason, bool) {
	change := "removed"
	if lock.Period > 0 {
		change = "shortened to " + periodText(lock.Period)
	}
	return Reasonf(CodeLockShortened, lock.FormerUntil.Unix(), "The lock was %s, with effect from %s. If the owner did not do that, someone else has its key.",
		change, utcText(lock.FormerUntil)), isRecent(lock.FormerUntil, now)
}

func periodText(period time.Duration) string {
	if day := 24 * time.Hour; period%day == 0 {
		return display.Count(uint64(period/day), "day")
	}
	return period.String()
}

func (a assessment) shortenedLock() (Reason, bool) { return LockShortened(a.log.shortened, a.now) }

func (a assessment) changedWriter() (Reason, bool) {
	r, verb := a.log.writerChange, "removed"
	if r.Allowed {
		verb = "named"
	}
	return Reasonf(CodeWriterChanged, r.Time.Unix(), "The owner %s writer %s at %s.", verb, r.Writer, utcText(r.Time)), isRecent(r.Time, a.now)
}

func (a assessment) undone() (Reason, bool) {
	r := a.log.undo
	return Reasonf(CodeUndone, int64(r.Seq), "Update %d (%s) took the vault back to an earlier state.", r.Seq, utcText(r.Time)), isRecent(r.Time, a.now)
}
