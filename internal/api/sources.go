package api

import (
	"context"
	"math"
	"net/http"

	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/source"
)

const (
	// MaxListing bounds the reply to one request for a page of a source's names.
	MaxListing = 8 << 20
	// MaxProblem is the most bytes in the Problem of a source.Info.
	MaxProblem = 200
	// InfoBytes bounds a source.Info in RLP, less its name.
	InfoBytes = MaxProblem + 64
)

// ListRequest is the body of Source.List.
type ListRequest struct {
	Source, After string
	// Most, unless 0, bounds the names, and says that no further page will be asked for.
	Most uint32
}

// Listing is one page of a source's names.
type Listing struct {
	Objects []source.Info
	More    bool
}

// ObjectRange is a part of an object. One of no length only looks the object up.
type ObjectRange struct {
	Name   string
	Offset uint64
	Length uint32
}

// ReadRequest is the body of Source.Read. The reply is the ranges' bytes, and then a source.Info for each in RLP.
type ReadRequest struct {
	Source string
	Ranges []ObjectRange
}

// Source is an owner's view of one of a provider's sources. It needs no vault.
type Source struct {
	client *Client
	name   string
}

// Source selects a source. It makes no request.
func (c *Client) Source(name string) Source { return Source{c, name} }

// List fetches the page of names after the given one, in the order of their bytes.
func (s Source) List(ctx context.Context, after string, most uint32) (Listing, error) {
	request := call{method: http.MethodPost, path: "/sources/list", message: ListRequest{s.name, after, most}, work: 15, limit: MaxListing}
	page, err := exchange[Listing](ctx, Vault{client: s.client}, request)
	if err != nil {
		return Listing{}, err
	}
	if page.More && len(page.Objects) == 0 {
		return Listing{}, s.client.badReplyf("it sent an empty page of its source's names")
	}
	for i, info := range page.Objects {
		if info.Name <= after {
			return Listing{}, s.client.withURL(Errorf(CodeRefused, "its source does not list names in order: %q follows %q", info.Name, after))
		}
		if err := source.CheckName(info.Name); err != nil && (info.Kind == source.File || info.Kind == source.Cold) || info.Size > math.MaxInt64 {
			return Listing{}, s.client.badReplyf("it lists an object that no source can have: %q", info.Name)
		}
		page.Objects[i].Problem, after = printable(info.Problem), info.Name
	}
	return page, nil
}

// ReadRoom is how many bytes Read needs in its buffer beyond those of the ranges.
func ReadRoom(ranges int) int { return 8 + ranges*InfoBytes }

// Read lays the ranges end to end in buffer, unverified, with zeros for what an object lacks. Together they may be
// as large as a pack, and as many as its blocks.
func (s Source) Read(ctx context.Context, ranges []ObjectRange, buffer []byte) ([]source.Info, error) {
	size := 0
	for _, r := range ranges {
		size += int(r.Length)
	}
	limit := size + ReadRoom(len(ranges))
	reply, err := s.client.do(ctx, call{
		method: http.MethodPost, path: "/sources/read", message: ReadRequest{s.name, ranges}, work: 5, limit: limit, buffer: buffer[:limit],
	})
	if err != nil {
		return nil, err
	}
	var infos []source.Info
	if len(reply) < size || rlp.DecodeBytes(reply[size:], &infos) != nil || len(infos) != len(ranges) {
		return nil, s.client.badReplyf("its reply is malformed")
	}
	for i := range infos {
		if infos[i].Name, infos[i].Problem = ranges[i].Name, printable(infos[i].Problem); infos[i].Size > math.MaxInt64 {
			return nil, s.client.badReplyf("its reply is malformed")
		}
	}
	return infos, nil
}
