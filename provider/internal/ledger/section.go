package ledger

import (
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// lossKept is how long lost states are kept once the owner has gone on without them.
	lossKept = 30 * 24 * time.Hour
	// maxPresumed bounds the losses that an owner can add by letting commands expire.
	maxPresumed = 256
)

// Section is what the provider must remember of a vault on one contract. Its times are Unix milliseconds.
type Section struct {
	// Seen is the chain's state when it was last read.
	Seen vaults.State
	// Revived says that the chain went back to Seen, which was let go before, so losing it again is no loss.
	Revived  bool
	Promises []Promise
	Retired  []Retirement
	Lost     []loss
	// Contract is zero while the provider has served only one. The section then goes with whichever that is.
	Contract common.Address
	// Closed says that the notice had run out when the chain was last read.
	Closed bool

	// Chain is nil if the contract is no longer served. Otherwise Head and Standing are what it says now.
	Chain    *vaults.Chain   `rlp:"-"`
	Head     vaults.Snapshot `rlp:"-"`
	Standing anchor.Standing `rlp:"-"`
}

// Promise is a command that the provider has signed.
type Promise struct {
	State          vaults.State
	Expiry, Signed uint64
	// Keeps is the pack root of the state before it, if the vault was locked and the command drops none of those packs.
	Keeps  storage.Hash   `rlp:"optional"`
	Writer common.Address `rlp:"optional"`
}

// Retirement is a state that an update has replaced, and when that update was signed.
type Retirement struct {
	State vaults.State
	At    uint64
}

// loss holds the pack roots that the owner may anchor again after the chain went back from Seq.
type loss struct {
	Seq     uint64
	Roots   []storage.Hash
	Noticed uint64
}

func millis(t time.Time) uint64 { return uint64(max(t.UnixMilli(), 0)) }

// observe brings the section up to the chain's state.
func (s *Section) observe(head vaults.State, now time.Time) {
	signed := slices.IndexFunc(s.Promises, func(p Promise) bool { return p.State == head })
	switch seen := s.Seen; {
	case head == seen:
	case !seen.Exists:
		s.Revived = false
	case !head.Exists || head.Seq <= seen.Seq:
		s.lose(now)
		s.Revived = signed < 0
	default:
		replaced := Retirement{seen, millis(now)}
		if signed >= 0 {
			replaced.At = s.Promises[signed].Signed
		}
		s.Retired, s.Revived = append(s.Retired, replaced), false
	}
	s.Seen = head
	s.Lost = slices.DeleteFunc(s.Lost, func(lost loss) bool {
		return lost.isMadeGood(head) || head.Seq > lost.Seq && lost.Noticed+uint64(lossKept.Milliseconds()) < millis(now)
	})
}

// isMadeGood does not count a vault that was created again. That is empty, as a lost one may have been before its first update.
func (l loss) isMadeGood(head vaults.State) bool {
	return head.Seq > 0 && slices.Contains(l.Roots, head.Root)
}

// keeps reports whether the step from Seen to a state is known to drop no pack.
func (s *Section) keeps(next vaults.State) bool {
	return next.Root == s.Seen.Root || slices.ContainsFunc(s.Promises, func(p Promise) bool { return p.State == next && p.Keeps == s.Seen.Root })
}

func (s *Section) isEmpty() bool {
	return !s.Seen.Exists && len(s.Promises)+len(s.Retired)+len(s.Lost) == 0
}

// lose notes that the chain no longer has the state last seen.
func (s *Section) lose(now time.Time) {
	lost := loss{Seq: s.Seen.Seq, Noticed: millis(now)}
	if !s.Revived {
		lost.Roots = append(lost.Roots, s.Seen.Root)
	}
	// A command signed on top of that state may have landed unseen. Anchoring it again makes good
	// that state too, but not the other way round, so it is also a loss by itself.
	var unseen []loss
	for _, p := range s.Promises {
		if p.State.Seq > s.Seen.Seq {
			lost.Roots = append(lost.Roots, p.State.Root)
			unseen = append(unseen, loss{lost.Seq, []storage.Hash{p.State.Root}, lost.Noticed})
		}
	}
	s.Lost = slices.Concat(s.Lost, []loss{lost}, unseen)
}

// Rivals counts the same signer's other commands for a sequence number that could still land.
func (s *Section) Rivals(command anchor.Command, now time.Time) (count int) {
	hash := command.State()
	for _, p := range s.Promises {
		if p.State.Seq == command.Seq && p.State.Hash != hash && p.Writer == command.Writer && p.Expiry >= millis(now) {
			count++
		}
	}
	return count
}

// Settled returns a copy without the promises that no chain block after a final one can fulfil, and those promises.
func (s *Section) Settled(final vaults.Snapshot) (after Section, dead []Promise) {
	after = *s
	after.Promises = nil
	for _, p := range s.Promises {
		if p.State.Seq <= final.Seq || p.Expiry < millis(final.Now) {
			dead = append(dead, p)
		} else {
			after.Promises = append(after.Promises, p)
		}
	}
	return after, dead
}

// PresumeLost counts as lost the dead promises that expired with their sequence number still free.
// On a chain that can lose final chain blocks, any of them may have landed and been rolled back
// between two reads, which leaves no trace. A writer's don't count, or it could keep what its owner drops.
func (s *Section) PresumeLost(dead []Promise, final vaults.State, now time.Time) {
	for _, p := range dead {
		root := p.State.Root
		if p.Writer == (common.Address{}) && final.Exists && p.State.Seq == final.Seq+1 && root != final.Root &&
			len(s.Lost) < maxPresumed && !slices.Contains(s.LostRoots(), root) {
			s.Lost = append(s.Lost, loss{Seq: final.Seq, Roots: []storage.Hash{root}, Noticed: millis(now)})
		}
	}
}

// LostRoots lists the pack roots of all states that the chain has lost.
func (s *Section) LostRoots() (roots []storage.Hash) {
	for _, lost := range s.Lost {
		roots = append(roots, lost.Roots...)
	}
	return roots
}

// States lists the state last seen, and those that were promised or have just been replaced.
func (s *Section) States() []vaults.State {
	states := []vaults.State{s.Seen}
	for _, p := range s.Promises {
		states = append(states, p.State)
	}
	for _, r := range s.Retired {
		states = append(states, r.State)
	}
	return states
}

// presume takes stored manifests as promised just now, and as lost by the chain, for a ledger that is missing or damaged.
func (s *Section) presume(roots []storage.Hash, damaged bool, now time.Time) {
	expiry := max(millis(now), millis(s.Head.Now)) + uint64(anchor.MaxLifetime.Milliseconds())
	for _, root := range roots {
		s.Promises = append(s.Promises, Promise{State: vaults.State{Exists: true, Seq: s.Head.Seq + 1, Root: root}, Expiry: expiry, Signed: millis(now)})
	}
	// Before the first update, a manifest without a ledger is only a command that was never signed.
	if firstCommand := s.Head.Exists && s.Head.Seq == 0 && !damaged; len(roots) > 0 && !firstCommand {
		s.Lost = append(s.Lost, loss{s.Head.Seq, slices.Clone(roots), millis(now)})
	}
}
