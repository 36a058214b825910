package ledger

import (
	"bytes"
	"io"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/lock"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/provider/internal/vaults"
)

// encoded is a stored ledger. It begins with its first section, and with one contract and no lock
// it ends there, as the first release has it.
type encoded struct {
	Seen     vaults.State
	Revived  bool
	Promises []Promise
	Retired  []Retirement
	Lost     []loss
	More     *extension `rlp:"optional"`
}

type extension struct {
	// Contract and Closed complete the first section.
	Contract common.Address
	Closed   bool
	Lock     lock.Lock
	Holds    []lock.Hold
	Sections []*Section
}

func (l *Ledger) encode() encoded {
	sections := slices.DeleteFunc(slices.Clone(l.Sections), (*Section).isEmpty)
	if len(sections) == 0 {
		sections = []*Section{{}}
	}
	first := sections[0]
	e := encoded{first.Seen, first.Revived, first.Promises, first.Retired, first.Lost, nil}
	if len(sections) > 1 || first.Contract != (common.Address{}) || l.Lock != (lock.Lock{}) || len(l.Holds) > 0 {
		e.More = &extension{first.Contract, first.Closed, l.Lock, l.Holds, sections[1:]}
	}
	return e
}

// EncodeRLP leaves out the sections that have nothing to remember.
func (l *Ledger) EncodeRLP(w io.Writer) error { return rlp.Encode(w, l.encode()) }

// DecodeRLP is the inverse of EncodeRLP.
func (l *Ledger) DecodeRLP(stream *rlp.Stream) error {
	var e encoded
	if err := stream.Decode(&e); err != nil {
		return err
	}
	first := &Section{Seen: e.Seen, Revived: e.Revived, Promises: e.Promises, Retired: e.Retired, Lost: e.Lost}
	if l.Sections = []*Section{first}; e.More != nil {
		first.Contract, first.Closed, l.Record = e.More.Contract, e.More.Closed, lock.Record{Lock: e.More.Lock, Holds: e.More.Holds}
		l.Sections = append(l.Sections, e.More.Sections...)
	}
	l.Sections = slices.DeleteFunc(l.Sections, (*Section).isEmpty)
	return nil
}

// isExtended reports whether the ledger has anything that the first release can't read.
func (l *Ledger) isExtended() bool {
	e := l.encode()
	return e.More != nil || slices.ContainsFunc(e.Promises, func(p Promise) bool { return p.Writer != common.Address{} })
}

func (l *Ledger) noteStored(data []byte) {
	l.stored, l.storedSerial, l.storedExtended = data, l.Serial, l.isExtended()
}

// Changed reports whether the ledger differs from the stored one.
func (l *Ledger) Changed() bool { return !bytes.Equal(layout.Encode("", l).Data, l.stored) }

// IsFull keeps a flood of commands from making the ledger too long to read. Writers are stopped first, so that
// they can't stop their owner.
func (l *Ledger) IsFull(forWriter bool) bool {
	if forWriter {
		return len(l.stored) > layout.MaxValue/4
	}
	return len(l.stored) > layout.MaxValue/2
}
