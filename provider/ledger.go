package provider

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	// lossKept is how long lost states are kept once the owner has gone on without them.
	lossKept = 30 * 24 * time.Hour
	// maxSuspected bounds the losses that an owner can add by letting commands expire.
	maxSuspected = 256
)

// ledger is what the provider must remember of a vault beyond what the chain says now.
// It is read and written only within Server.exclusively, but for looking up roots.
type ledger struct {
	// Seen is the chain's state when it was last read.
	Seen state
	// Revived says that the chain went back to Seen, which was let go before, so losing it again is no loss.
	Revived  bool
	Promises []promise
	Retired  []retirement
	Lost     []loss

	stored  []byte
	version blob.Version
}

// promise is a command that the provider has signed. Times in the ledger are Unix milliseconds.
type promise struct {
	State          state
	Expiry, Signed uint64
}

// retirement is a state that an update has replaced, and when that update was signed.
type retirement struct {
	State state
	At    uint64
}

// loss holds the pack roots that the owner may anchor again after the chain went back from Seq.
type loss struct {
	Seq     uint64
	Roots   []storage.Hash
	Noticed uint64
}

func millis(t time.Time) uint64 { return uint64(max(t.UnixMilli(), 0)) }

// observe brings the ledger up to the chain's state.
func (l *ledger) observe(head state, now time.Time) {
	signed := slices.IndexFunc(l.Promises, func(p promise) bool { return p.State == head })
	switch seen := l.Seen; {
	case head == seen:
	case !seen.Exists:
		l.Revived = false
	case !head.Exists || head.Seq <= seen.Seq:
		l.lose(now)
		l.Revived = signed < 0
	default:
		replaced := retirement{seen, millis(now)}
		if signed >= 0 {
			replaced.At = l.Promises[signed].Signed
		}
		l.Retired, l.Revived = append(l.Retired, replaced), false
	}
	l.Seen = head
	l.Lost = slices.DeleteFunc(l.Lost, func(lost loss) bool {
		// A vault that was created again is empty, as a lost one may have been before its first update.
		anchoredAgain := head.Seq > 0 && slices.Contains(lost.Roots, head.Root)
		return anchoredAgain || head.Seq > lost.Seq && lost.Noticed+uint64(lossKept.Milliseconds()) < millis(now)
	})
}

// lose records that the chain no longer has the state last seen.
func (l *ledger) lose(now time.Time) {
	lost := loss{Seq: l.Seen.Seq, Noticed: millis(now)}
	if !l.Revived {
		lost.Roots = append(lost.Roots, l.Seen.Root)
	}
	// A command signed on top of that state may have landed unseen. Anchoring it again makes good
	// that state too, but not the other way round, so it is also a loss by itself.
	var unseen []loss
	for _, p := range l.Promises {
		if p.State.Seq > l.Seen.Seq {
			lost.Roots = append(lost.Roots, p.State.Root)
			unseen = append(unseen, loss{lost.Seq, []storage.Hash{p.State.Root}, lost.Noticed})
		}
	}
	l.Lost = slices.Concat(l.Lost, []loss{lost}, unseen)
}

// promise records a command that is about to be signed, whose manifest builds on base.
func (l *ledger) promise(command anchor.Command, base storage.Hash, now time.Time) {
	next := state{true, command.Seq, command.State(), storage.Hash(command.PackRoot)}
	if !slices.ContainsFunc(l.Promises, func(p promise) bool { return p.State == next }) {
		l.Promises = append(l.Promises, promise{next, millis(command.Expiry), millis(now)})
	}
	for i, lost := range l.Lost {
		if base != (storage.Hash{}) && slices.Contains(lost.Roots, base) && !slices.Contains(lost.Roots, next.Root) {
			l.Lost[i].Roots = append(l.Lost[i].Roots, next.Root)
		}
	}
}

// rivals counts the other commands for a sequence number that could still land.
func (l *ledger) rivals(command anchor.Command, now time.Time) (count int) {
	hash := command.State()
	for _, p := range l.Promises {
		if p.State.Seq == command.Seq && p.State.Hash != hash && p.Expiry >= millis(now) {
			count++
		}
	}
	return count
}

// settle forgets the promises that no chain block after a final one can fulfil, and returns them.
func (l *ledger) settle(final standing) (dead []promise) {
	l.Promises = slices.DeleteFunc(l.Promises, func(p promise) bool {
		over := p.State.Seq <= final.Seq || p.Expiry < millis(final.now)
		if over {
			dead = append(dead, p)
		}
		return over
	})
	return dead
}

// suspect counts as lost the dead promises that expired with their sequence number still free.
// On a chain that can lose final chain blocks, any of them may have landed and been rolled back
// between two reads, which leaves no trace.
func (l *ledger) suspect(dead []promise, final state, now time.Time) {
	for _, p := range dead {
		root := p.State.Root
		if final.Exists && p.State.Seq == final.Seq+1 && root != final.Root &&
			len(l.Lost) < maxSuspected && !slices.Contains(l.lostRoots(), root) {
			l.Lost = append(l.Lost, loss{Seq: final.Seq, Roots: []storage.Hash{root}, Noticed: millis(now)})
		}
	}
}

func (l *ledger) lostRoots() (roots []storage.Hash) {
	for _, lost := range l.Lost {
		roots = append(roots, lost.Roots...)
	}
	return roots
}

func (l *ledger) rootOf(hash common.Hash) (storage.Hash, bool) {
	states := []state{l.Seen}
	for _, p := range l.Promises {
		states = append(states, p.State)
	}
	for _, r := range l.Retired {
		states = append(states, r.State)
	}
	if i := slices.IndexFunc(states, func(s state) bool { return s.Hash == hash }); i >= 0 {
		return states[i].Root, true
	}
	return storage.Hash{}, false
}

// openLedger loads the ledger and brings it up to the chain's head, in memory.
func (s *Server) openLedger(ctx context.Context, v *vault) (*ledger, standing, error) {
	head, err := s.chain.head(ctx, v)
	if err != nil {
		return nil, head, err
	}
	book := new(ledger)
	book.version, err = loadRecord(ctx, s.store, v.ledgerKey(), book)
	if err == nil || !errors.Is(err, errDamaged) {
		book.stored = encodeRecord("", book).Data
	}
	if errors.Is(err, blob.ErrNotFound) {
		err = s.rebuildLedger(ctx, v, book, head)
	}
	if err != nil {
		return nil, head, err
	}
	losses := len(book.Lost)
	if book.observe(head.state, time.Now()); len(book.Lost) > losses {
		s.log.Warn().Stringer("vault", v.id).Uint64("had_seq", book.Lost[losses].Seq).Uint64("has_seq", head.Seq).
			Msg("the chain has lost updates of a vault; keeping their data for its owner to anchor again")
	}
	return book, head, nil
}

// rebuildLedger assumes the most: that any stored manifest was promised just now, or lost by the chain.
func (s *Server) rebuildLedger(ctx context.Context, v *vault, book *ledger, head standing) error {
	now := time.Now()
	expiry := max(millis(now), millis(head.now)) + uint64(anchor.MaxLifetime.Milliseconds())
	lost := loss{Seq: head.Seq, Noticed: millis(now)}
	for info, err := range s.store.List(ctx, v.folder()+"/"+string(kindManifest)) {
		if err != nil {
			return err
		}
		if it, ok := v.item(info.Key); ok {
			book.Promises = append(book.Promises, promise{state{true, head.Seq + 1, common.Hash{}, it.root}, expiry, millis(now)})
			lost.Roots = append(lost.Roots, it.root)
		}
	}
	// Before the first update, a manifest without a ledger is only a command that was never signed.
	if firstCommand := head.Exists && head.Seq == 0 && book.version == ""; len(lost.Roots) > 0 && !firstCommand {
		book.Lost = append(book.Lost, lost)
	}
	return nil
}

// saveLedger writes only a change, and only over the ledger that was read.
func (s *Server) saveLedger(ctx context.Context, v *vault, book *ledger) (err error) {
	record := encodeRecord(v.ledgerKey(), book)
	if bytes.Equal(record.Data, book.stored) {
		return nil
	}
	book.version, err = s.store.Swap(ctx, record, book.version)
	book.stored = record.Data
	return err
}
