package ledger

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Ledger is what the provider must remember of a vault beyond what the chain says now. It is saved
// only within Keeper.Exclusively.
type Ledger struct {
	Sections []*Section
	// A vault has one lock, whatever the contract.
	lock.Record
	// Now is when the chain was read.
	Now lock.Moment

	// likeliest is the section of the contract that the vault is furthest on.
	likeliest *Section
	// missing says that the store had no sound ledger. The rest describes the one that it has.
	missing        bool
	stored         []byte
	storedSerial   uint64
	storedExtended bool
	version        blob.Version
}

// attach gives each served contract its section, and takes on a lock that only the chain knows.
func (l *Ledger) attach(readings []*Section) {
	stored, several := l.Sections, len(readings) > 1
	unlabelled := slices.IndexFunc(stored, func(s *Section) bool { return s.Contract == common.Address{} })
	heir := readings[0]
	for _, r := range readings {
		if r.Head.Exists && (!heir.Head.Exists || r.Head.Seq > heir.Head.Seq) {
			heir = r
		}
	}
	for _, r := range slices.Backward(readings) {
		if unlabelled >= 0 && r.Head.Seq > 0 && slices.Contains(stored[unlabelled].States(), r.Head.State) {
			heir = r
		}
	}
	for _, r := range readings {
		s, contract := r, r.Chain.Contract()
		if i := slices.IndexFunc(stored, func(s *Section) bool { return s.Contract == contract }); i >= 0 {
			s = stored[i]
		} else if unlabelled >= 0 && r == heir {
			s = stored[unlabelled]
		} else {
			l.Sections = append(l.Sections, s)
		}
		if s.Chain, s.Head, s.Standing = r.Chain, r.Head, r.Standing; r == heir {
			l.likeliest = s
		}
		// While no contract has the vault, nothing says which one its section belongs to.
		if r.Head.Exists && (several || len(l.Sections) > 1) {
			s.Contract = contract
		}
		if r.Standing.Lock.Serial > l.Serial {
			l.Follow(r.Standing.Lock, l.Now)
		}
	}
}

// On is the section of a contract that is served.
func (l *Ledger) On(chain *vaults.Chain) *Section {
	return l.Sections[slices.IndexFunc(l.Sections, func(s *Section) bool { return s.Chain == chain })]
}

// MovedTo finds a contract on which the vault is open, and names the section's contract as its origin.
func (l *Ledger) MovedTo(from *Section) (contract common.Address, found bool) {
	for _, s := range l.Sections {
		if s.Standing.Origin == from.Chain.Contract() && !s.Head.Closed {
			return s.Chain.Contract(), true
		}
	}
	return contract, false
}

// AwaitsMove reports whether a section's first update has to bring the vault's packs from another contract.
func (l *Ledger) AwaitsMove(to *Section) bool {
	hasPacks := func(s *Section) bool { return s != to && s.Chain != nil && s.Head.Root != storage.Hash{} }
	return to.Head.Seq == 0 && (to.Standing.Origin != common.Address{} || slices.ContainsFunc(l.Sections, hasPacks))
}

// LiveDeal reads a section's deal, if it has one that is not over. It is zero otherwise.
func (s *Section) LiveDeal(ctx context.Context, id common.Hash) (anchor.Deal, error) {
	if s.Standing.Deals == 0 {
		return anchor.Deal{}, nil
	}
	deal, err := s.Chain.Deal(ctx, id)
	if deal.Over {
		return anchor.Deal{}, err
	}
	return deal, err
}

// AnsweredRoots lists the states whose packs the provider answers for already: the lost ones, then the current ones.
func (l *Ledger) AnsweredRoots() []storage.Hash {
	var lost, current []storage.Hash
	for _, s := range l.Sections {
		if !s.Closed {
			lost, current = append(lost, s.LostRoots()...), append(current, s.Seen.Root)
		}
	}
	return append(lost, current...)
}

// Promise notes a command that is about to be signed, whose manifest builds on base. With keeps it needs no hold.
func (l *Ledger) Promise(on *Section, command anchor.Command, base storage.Hash, keeps bool, now time.Time) {
	next := vaults.State{Exists: true, Seq: command.Seq, Hash: command.State(), Root: storage.Hash(command.PackRoot)}
	if !slices.ContainsFunc(on.Promises, func(p Promise) bool { return p.State == next }) {
		promise := Promise{State: next, Expiry: millis(command.Expiry), Signed: millis(now), Writer: command.Writer}
		if keeps {
			promise.Keeps = on.Seen.Root
		}
		on.Promises = append(on.Promises, promise)
	}
	// Only the owner may let a lost state go, by building on it.
	if base == (storage.Hash{}) || command.Writer != (common.Address{}) {
		return
	}
	for _, s := range l.Sections {
		for i, lost := range s.Lost {
			if slices.Contains(lost.Roots, base) && !slices.Contains(lost.Roots, next.Root) {
				s.Lost[i].Roots = append(s.Lost[i].Roots, next.Root)
			}
		}
	}
}

// signed finds the pack root of a state that the ledger has. A state's hash covers its root, on any contract.
func (l *Ledger) signed(hash common.Hash) (root storage.Hash, found bool) {
	for _, s := range l.Sections {
		for _, state := range s.States() {
			if state.Hash == hash {
				return state.Root, true
			}
		}
	}
	return root, false
}

// RootOf is the pack root of the state that a round was opened on. It asks the chain last,
// since an owner could make the walk through its updates too long for the window.
func (l *Ledger) RootOf(ctx context.Context, chain *anchor.Client, round anchor.Round) (storage.Hash, error) {
	if root, found := l.signed(round.State); found {
		return root, nil
	}
	update, err := chain.UpdateAt(ctx, round.Vault, round.Seq)
	if err == nil && update.State() != round.State {
		err = anchor.ErrReorged
	}
	if err != nil {
		return storage.Hash{}, vaults.Unreadable(err)
	}
	return storage.Hash(update.PackRoot), nil
}
