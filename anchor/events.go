package anchor

import (
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/holdfast-audit/holdfast/bindings"
)

// Stamp says where and when the chain recorded something.
type Stamp struct {
	Block     uint64
	BlockHash common.Hash
	Tx        common.Hash
	Time      time.Time // the chain block's
}

// Event is one change to a vault. Exactly one of its pointers is set, unless Reorg is.
type Event struct {
	Vault common.Hash
	Stamp

	Created *Terms
	Updated *Command
	Opened  *Round
	Ended   *Ending
	Auditor *AuditorChange
	Closed  *Closure
	Writer  *WriterChange
	Locked  *Lock
	Deal    *DealChange
	// Origin is the contract that the vault moved from.
	Origin *common.Address
	// Reorg, from Follow alone, takes back every event from chain block Block on.
	Reorg bool

	previous       uint64 // the chain block of the vault's previous event
	previousUpdate uint64
	log            *types.Log
	kept           bool // it came from the archive
}

// Ending is the recorded outcome of a round.
type Ending struct {
	Round    uint32
	Outcome  Outcome
	Attested bool
	Extents  []byte
	// Evidence is the proof, or an attested round's evidence hash. It is empty if the
	// provider conceded or nobody answered. In a deal's round the seed comes before the proof.
	Evidence []byte
	// JudgeBy is the last second at which a Posted proof can be judged. A second Ending follows if it is.
	JudgeBy time.Time
}

// AuditorChange names an auditor or removes one.
type AuditorChange struct {
	Auditor common.Address
	Allowed bool
}

// WriterChange names a writer or removes one. Until is as in Writer.
type WriterChange struct {
	Writer  common.Address
	Allowed bool
	Until   time.Time
}

// Closure is a party's notice that the vault ends.
type Closure struct {
	By common.Address
	At time.Time
}

var errUnknownEvent = errors.New("not an event of a vault")

func topic(event string) common.Hash { return contractABI().Events[event].ID }

// vaultTopics are the events whose first indexed field is the vault.
func vaultTopics() []common.Hash {
	return []common.Hash{
		topic("Created"), topic("Updated"), topic("Opened"), topic("Ended"), topic("AuditorSet"), topic("Closed"),
		topic("WriterSet"), topic("LockSet"), topic("Migrated"), topic("Posted"), topic("DealChanged"),
	}
}

func (d Domain) decode(log *types.Log) (Event, error) {
	e := Event{Stamp: Stamp{Block: log.BlockNumber, BlockHash: log.BlockHash, Tx: log.TxHash}, log: log}
	if len(log.Topics) < 2 || len(log.Data) < 2*common.HashLength {
		return e, errUnknownEvent
	}
	// Every event of a vault starts with the same two fields.
	e.Vault = log.Topics[1]
	e.previous = common.BytesToHash(log.Data[:32]).Big().Uint64()
	e.Time = unix(common.BytesToHash(log.Data[32:64]).Big().Uint64())
	if err := d.decodeBody(&e, log); err != nil {
		return e, fmt.Errorf("decode an event of transaction %s: %w", log.TxHash, err)
	}
	return e, nil
}

func (d Domain) decodeBody(e *Event, log *types.Log) error {
	switch log.Topics[0] {
	case topic("Created"):
		return unpack(log, holdfast.UnpackCreatedEvent, func(b *bindings.HoldfastCreated) { e.Created = termsOf(b.Terms) })
	case topic("Updated"):
		return unpack(log, holdfast.UnpackUpdatedEvent, func(b *bindings.HoldfastUpdated) {
			e.Updated, e.previousUpdate = commandOf(b.Command), b.PreviousUpdate
		})
	case topic("Opened"):
		return unpack(log, holdfast.UnpackOpenedEvent, func(b *bindings.HoldfastOpened) { e.Opened = d.roundOf(b.Challenge, b.Scope, e.Stamp) })
	case topic("Ended"):
		return unpack(log, holdfast.UnpackEndedEvent, func(b *bindings.HoldfastEnded) {
			e.Ended = &Ending{b.Round, outcomeOf(b.Outcome), b.Attested, b.Extents, b.Evidence, time.Time{}}
		})
	case topic("Posted"):
		return unpack(log, holdfast.UnpackPostedEvent, func(b *bindings.HoldfastPosted) {
			e.Ended = &Ending{b.Round, Posted, false, b.Extents, b.Evidence, unix(b.JudgeBy)}
		})
	case topic("DealChanged"):
		return unpack(log, holdfast.UnpackDealChangedEvent, func(b *bindings.HoldfastDealChanged) { e.Deal = dealChangeOf(b.Change) })
	case topic("AuditorSet"):
		return unpack(log, holdfast.UnpackAuditorSetEvent, func(b *bindings.HoldfastAuditorSet) { e.Auditor = &AuditorChange{b.Auditor, b.Allowed} })
	case topic("Closed"):
		return unpack(log, holdfast.UnpackClosedEvent, func(b *bindings.HoldfastClosed) { e.Closed = &Closure{b.By, unix(b.ClosesAt)} })
	case topic("WriterSet"):
		return unpack(log, holdfast.UnpackWriterSetEvent, func(b *bindings.HoldfastWriterSet) {
			e.Writer = &WriterChange{b.Writer, b.Until != 0, timeOrZero(b.Until)}
		})
	case topic("LockSet"):
		return unpack(log, holdfast.UnpackLockSetEvent, func(b *bindings.HoldfastLockSet) { e.Locked = new(lockOf(b.Lock)) })
	case topic("Migrated"):
		return unpack(log, holdfast.UnpackMigratedEvent, func(b *bindings.HoldfastMigrated) { e.Origin = &b.Origin })
	}
	return errUnknownEvent
}

// unpack hands a log's body to use, if it decodes.
func unpack[T any](log *types.Log, decode func(*types.Log) (T, error), use func(T)) error {
	body, err := decode(log)
	if err == nil {
		use(body)
	}
	return err
}
