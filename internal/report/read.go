package report

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/history"
)

// Reading is all that the chain says of a vault.
type Reading struct {
	ChainID uint64
	// Dev marks a development chain, and Clock is this machine's time.
	Dev   bool
	Clock time.Time
	// Contracts has the oldest first, and ends with the present one.
	Contracts []Contract
	// Unread, unless nil, is why the records of a contract that the vault moved from are missing.
	Unread error
}

// Contract is a vault on one contract, with its records and its deals, each oldest first.
type Contract struct {
	Address common.Address
	Vault   anchor.Vault
	Records []anchor.Record
	Deals   []anchor.Deal
	// Foreign says that its code is not Holdfast's.
	Foreign bool
}

func (r Reading) present() Contract { return r.Contracts[len(r.Contracts)-1] }

// everything leaves out gaps. The history knows only those that the terms forbid, and none that spans a move.
var everything = anchor.Query{Verify: true, SkipGas: true, Types: []anchor.RecordType{
	anchor.RecordCreate, anchor.RecordUpdate, anchor.RecordAudit, anchor.RecordClose, anchor.RecordAuditor,
	anchor.RecordWriter, anchor.RecordLock, anchor.RecordMigrate, anchor.RecordDeal,
}}

// Read reads a vault's whole history, since the state in any period rests on all that came before. It fails unless the
// present contract's is whole. The client must have no archive, as nobody else could read that again.
func Read(ctx context.Context, client *anchor.Client, id common.Hash) (Reading, error) {
	reading := Reading{ChainID: client.Domain().ChainID, Dev: client.Dev(), Clock: time.Now()}
	v, err := client.Vault(ctx, id)
	if err != nil {
		return reading, err
	}
	// The deals are read first, so that they are of the same moment as the vault however long the history takes.
	present := Contract{Address: client.Domain().Contract, Vault: v}
	if err := present.readState(ctx, client); err != nil {
		return reading, err
	}
	if present.Records, err = client.HistoryOf(ctx, v, everything); err != nil {
		return reading, err
	} else if err := present.checkWhole(); err != nil {
		return reading, err
	}
	reading.Contracts, err = readFormer(ctx, client, v)
	if errors.Is(err, anchor.ErrPruned) || errors.Is(err, anchor.ErrNoContract) || errors.Is(err, anchor.ErrNoVault) {
		reading.Unread, err = err, nil // Asking again would not help.
	}
	reading.Contracts = append(reading.Contracts, present)
	return reading, err
}

// readFormer reads the contracts that a vault has moved from. With an error it returns what it could read.
func readFormer(ctx context.Context, client *anchor.Client, v anchor.Vault) (former []Contract, _ error) {
	origins, followErr := client.Origins(ctx, v.ID)
	parts, readErr := history.ReadOrigins(ctx, origins, v, everything, 0)
	for i, part := range parts {
		c := Contract{Address: part.Client.Domain().Contract, Vault: part.Vault, Records: part.Records}
		if err := c.readState(ctx, part.Client); err != nil {
			return nil, err
		}
		// Only the oldest can be the one that the error cut short.
		if err := c.checkWhole(); err != nil && (i > 0 || readErr == nil) {
			return nil, err
		}
		former = append(former, c)
	}
	return former, cmp.Or(readErr, followErr)
}

// readState reads what no record tells: whose code the contract has, and the deals.
func (c *Contract) readState(ctx context.Context, client *anchor.Client) error {
	known, err := client.HasKnownCode(ctx)
	if c.Foreign = !known; err != nil {
		return err
	}
	standing, err := client.Standing(ctx, c.Vault.ID)
	for number := uint32(1); err == nil && number <= standing.Deals; number++ {
		var deal anchor.Deal
		deal, err = client.Escrow().Deal(ctx, c.Vault.ID, number)
		c.Deals = append(c.Deals, deal)
	}
	if err != nil {
		return fmt.Errorf("read the vault's deals: %w", err)
	}
	return nil
}

// checkWhole compares the records with the contract's counters. The trail of events shows a chain block that a node
// has left out, but not one event of several in the same chain block.
func (c Contract) checkWhole() error {
	type counts struct {
		updates                uint64
		rounds, passed, failed uint32
		notice                 bool
	}
	var found counts
	for _, r := range c.Records {
		switch r.Type {
		case anchor.RecordUpdate:
			found.updates++
		case anchor.RecordClose:
			found.notice = true
		case anchor.RecordAudit:
			if found.rounds++; r.Outcome == anchor.Passed && !r.IsPosted() {
				found.passed++
			} else if r.Outcome == anchor.Failed && !r.IsPosted() {
				found.failed++
			}
		}
	}
	v := c.Vault
	if found != (counts{v.Seq, v.Rounds, v.Verified.Passed + v.Attested.Passed, v.Verified.Failed + v.Attested.Failed, !v.ClosesAt.IsZero()}) {
		return fmt.Errorf("the node's logs of vault %.10s do not add up to what contract %s counts, so some are missing; try again, or use another node",
			v.ID.Hex(), c.Address)
	}
	return nil
}
