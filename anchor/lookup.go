package anchor

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

// Round reads a round's challenge, and says how it stands; or returns ErrNoRound. The contract
// keeps no ended round, so an old one takes as long as the history since.
func (c *Client) Round(ctx context.Context, vault common.Hash, number uint32) (Round, RoundStatus, error) {
	r, err := c.reader.audit(ctx, vault, number)
	if err != nil {
		return Round{}, RoundStatus{}, err
	}
	status := RoundStatus{Number: number, Outcome: r.Outcome, Attested: r.opened.Attested}
	if r.ended == nil {
		status.Expiry = r.opened.Expiry()
	}
	return *r.opened, status, nil
}

// RoundStatus is Round without the challenge.
func (c *Client) RoundStatus(ctx context.Context, vault common.Hash, number uint32) (RoundStatus, error) {
	_, status, err := c.Round(ctx, vault, number)
	return status, err
}

// Audit is Round as a record of the history.
func (c *Client) Audit(ctx context.Context, vault common.Hash, number uint32) (Record, error) {
	r, err := c.reader.audit(ctx, vault, number)
	if err != nil {
		return Record{}, err
	}
	return c.gas.priced(ctx, r)
}

// OpenRounds lists the rounds of a vault that can still be answered or attested, oldest first.
func (c *Client) OpenRounds(ctx context.Context, vault common.Hash) ([]Round, error) {
	return consistently(ctx, func() ([]Round, error) {
		status, err := c.Status(ctx, vault)
		if err != nil || len(status.Open) == 0 {
			return nil, err
		}
		audits, err := c.reader.auditsFrom(ctx, status, status.Open[0].Number)
		var rounds []Round
		for _, r := range audits {
			if r.Outcome == Open {
				rounds = append(rounds, *r.opened)
			}
		}
		return rounds, err
	})
}

func (rd *reader) audit(ctx context.Context, vault common.Hash, number uint32) (Record, error) {
	return consistently(ctx, func() (Record, error) {
		status, err := rd.status(ctx, vault)
		if err != nil {
			return Record{}, err
		}
		audits, err := rd.auditsFrom(ctx, status, number)
		if err != nil {
			return Record{}, err
		}
		return audits[0], nil
	})
}

// auditsFrom returns the records of round first and those after it, without their gas.
func (rd *reader) auditsFrom(ctx context.Context, status Status, first uint32) ([]Record, error) {
	if first == 0 || first > status.Rounds {
		return nil, fmt.Errorf("round %d of vault %s: %w", first, status.ID, ErrNoRound)
	}
	var audits []Record
	for r, err := range rd.records(ctx, status) {
		if err != nil {
			return nil, err
		}
		if r.Type == RecordAudit {
			audits = append(audits, r)
		}
		if r.Round == first {
			slices.Reverse(audits)
			return audits, nil
		}
	}
	return nil, rd.missingEvent(status.createdBlock)
}
