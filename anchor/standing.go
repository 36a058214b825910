package anchor

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// Standing is what contract 2 stores of a vault beside its Status.
type Standing struct {
	Lock Lock
	// Writers include those that have expired.
	Writers []Writer
	// Origin is the contract that the vault moved from, or zero.
	Origin common.Address
	// The least interval runs apart for the owner's rounds and for all others. A time is zero before the first.
	OwnerOpened, OthersOpened time.Time
	// Qualifying counts the qualifying rounds that the contract judged, and LastQualified is when one last passed.
	Qualifying    Tally
	LastQualified time.Time
	// Deals counts those that the vault has had. Only the last can be live.
	Deals uint32
}

// Writer finds a writer by its account.
func (s Standing) Writer(account common.Address) (Writer, bool) {
	if i := slices.IndexFunc(s.Writers, func(w Writer) bool { return w.Account == account }); i >= 0 {
		return s.Writers[i], true
	}
	return Writer{}, false
}

// Standing reads that in one request. On contract 1 it is zero, and takes none.
func (c *Client) Standing(ctx context.Context, id common.Hash) (Standing, error) {
	if c.Version() == 1 {
		return Standing{}, nil
	}
	raw, err := view(ctx, c.reader, "latest", holdfast.PackStanding(id), holdfast.UnpackStanding)
	if err != nil {
		return Standing{}, fmt.Errorf("vault %s: %w", id, err)
	}
	q := raw.Qualifying
	s := Standing{
		Lock: lockOf(raw.Lock), Origin: raw.Origin, OwnerOpened: timeOrZero(raw.OwnerOpenedAt), OthersOpened: timeOrZero(raw.OthersOpenedAt),
		Qualifying: Tally{Passed: q.Passed, Failed: q.Failed, Missed: q.Missed}, LastQualified: timeOrZero(q.LastPassedAt), Deals: raw.Deals,
	}
	for _, w := range raw.Writers {
		s.Writers = append(s.Writers, Writer{w.Account, timeOrZero(w.Until), w.Label})
	}
	return s, nil
}

// NextOpening is when the least interval lets this client's account open a round on a vault. That may be in the past.
func (c *Client) NextOpening(ctx context.Context, v Vault) (time.Time, error) {
	next := v.LastOpened.Add(v.Terms.MinInterval)
	if c.Version() == 1 || !next.After(v.Now) {
		return next, nil
	}
	standing, err := c.Standing(ctx, v.ID)
	if c.Address() == v.Owner {
		return standing.OwnerOpened.Add(v.Terms.MinInterval), err
	}
	return standing.OthersOpened.Add(v.Terms.MinInterval), err
}

// SetOrigin names the contract that the owner's vault moves from. It must come before the first update.
func (c *Client) SetOrigin(ctx context.Context, id common.Hash, origin common.Address) (Receipt, error) {
	return c.changeSince2(ctx, id, holdfast.PackSetOrigin(id, origin))
}

// mostOrigins bounds how far a vault is followed back.
const mostOrigins = 16

// Origins returns clients of the contracts that a vault has moved from, the latest first.
// With an error it returns those that it found until then.
func (c *Client) Origins(ctx context.Context, id common.Hash) (origins []*Client, _ error) {
	for at, seen := c, []common.Address{{}, c.reader.contract}; len(origins) < mostOrigins; {
		standing, err := at.Standing(ctx, id)
		if err != nil || slices.Contains(seen, standing.Origin) {
			return origins, err
		}
		if at, err = c.At(ctx, standing.Origin); err != nil {
			return origins, fmt.Errorf("follow vault %.10s back: %w", id.Hex(), err)
		}
		origins, seen = append(origins, at), append(seen, standing.Origin)
	}
	return origins, nil
}
