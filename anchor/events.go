package anchor

import (
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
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
	// Reorg, from Follow alone, takes back every event from chain block Block on.
	Reorg bool

	previous       uint64 // the chain block of the vault's previous event
	previousUpdate uint64
}

// Ending is the recorded outcome of a round.
type Ending struct {
	Round    uint32
	Outcome  Outcome
	Attested bool
	Extents  []byte
	// Evidence is the proof, or an attested round's evidence hash. It is empty if the
	// provider conceded or nobody answered.
	Evidence []byte
}

// AuditorChange names an auditor or removes one.
type AuditorChange struct {
	Auditor common.Address
	Allowed bool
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
	return []common.Hash{topic("Created"), topic("Updated"), topic("Opened"), topic("Ended"), topic("AuditorSet"), topic("Closed")}
}

func (d Domain) decode(log *types.Log) (Event, error) {
	e := Event{Stamp: Stamp{Block: log.BlockNumber, BlockHash: log.BlockHash, Tx: log.TxHash}}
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
		body, err := holdfast.UnpackCreatedEvent(log)
		if err != nil {
			return err
		}
		e.Created = termsOf(body.Terms)
	case topic("Updated"):
		body, err := holdfast.UnpackUpdatedEvent(log)
		if err != nil {
			return err
		}
		e.Updated, e.previousUpdate = commandOf(body.Command), body.PreviousUpdate
	case topic("Opened"):
		body, err := holdfast.UnpackOpenedEvent(log)
		if err != nil {
			return err
		}
		e.Opened = d.roundOf(body.Challenge, body.Scope, e.Stamp)
	case topic("Ended"):
		body, err := holdfast.UnpackEndedEvent(log)
		if err != nil {
			return err
		}
		e.Ended = &Ending{body.Round, outcomeOf(body.Outcome), body.Attested, body.Extents, body.Evidence}
	case topic("AuditorSet"):
		body, err := holdfast.UnpackAuditorSetEvent(log)
		if err != nil {
			return err
		}
		e.Auditor = &AuditorChange{body.Auditor, body.Allowed}
	case topic("Closed"):
		body, err := holdfast.UnpackClosedEvent(log)
		if err != nil {
			return err
		}
		e.Closed = &Closure{body.By, unix(body.ClosesAt)}
	default:
		return errUnknownEvent
	}
	return nil
}
