package provider

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math"
	"path"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// A stored grant is a format byte, the SHA-256 of the rest, and api.Grant in RLP. The hash
// lets a read check that the cached ranges are current without loading them.
const grantHeader = 1 + sha256.Size

const rangeMemory = 48

// grant is an api.Grant without its sealed bytes, and with sorted ranges that do not touch.
type grant struct {
	id     api.GrantID
	holder common.Address
	ranges []api.ByteRange
}

func compareRanges(a, b api.ByteRange) int {
	return cmp.Or(bytes.Compare(a.Root[:], b.Root[:]), cmp.Compare(a.Offset, b.Offset))
}

func (g *grant) allows(asked api.ByteRange) bool {
	i, exact := slices.BinarySearchFunc(g.ranges, asked, compareRanges)
	if !exact {
		i--
	}
	return i >= 0 && g.ranges[i].Root == asked.Root && asked.Offset+asked.Length <= g.ranges[i].Offset+g.ranges[i].Length
}

// parseGrant reads no further than the start of the sealed bytes.
func parseGrant(encoded io.Reader, size int64) (*grant, error) {
	var g grant
	stream := rlp.NewStream(encoded, uint64(max(size, 1)))
	if _, err := stream.List(); err != nil {
		return nil, err
	}
	if err := errors.Join(stream.Decode(&g.id), stream.Decode(&g.holder)); err != nil {
		return nil, err
	}
	if _, err := stream.List(); err != nil {
		return nil, err
	}
	for stream.MoreDataInList() {
		var r api.ByteRange
		if err := stream.Decode(&r); err != nil {
			return nil, err
		}
		if r.Offset > math.MaxUint32 || r.Length > math.MaxUint32 || len(g.ranges) == api.MaxGrantRanges {
			return nil, fmt.Errorf("a grant has at most %d ranges, each within a pack", api.MaxGrantRanges)
		}
		g.ranges = append(g.ranges, r)
	}
	g.ranges = mergeRanges(g.ranges)
	return &g, nil
}

func mergeRanges(ranges []api.ByteRange) []api.ByteRange {
	slices.SortFunc(ranges, compareRanges)
	merged := ranges[:0]
	for _, r := range ranges {
		if last := len(merged) - 1; last >= 0 && merged[last].Root == r.Root && r.Offset <= merged[last].Offset+merged[last].Length {
			merged[last].Length = max(merged[last].Length, r.Offset+r.Length-merged[last].Offset)
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

func (v *vault) grantKey(id api.GrantID) string { return v.grantFolder() + "/" + id.String() }

func (s *Server) loadGrant(ctx context.Context, v *vault, id api.GrantID) (*grant, error) {
	var header [grantHeader]byte
	if err := s.readFull(ctx, v.grantKey(id), header[:], 0); err != nil {
		return nil, err
	}
	if header[0] != storeFormat {
		return nil, errDamaged
	}
	key := listKey{v, storage.Hash(header[1:])}
	if g, ok := s.grants.Get(key); ok {
		return g, nil
	}
	if err := s.loading.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer s.loading.Release(1)
	section, err := s.store.Open(ctx, v.grantKey(id), 0, grantHeader+api.MaxGrantBytes)
	if err != nil {
		return nil, err
	}
	defer func() { _ = section.Close() }()
	// The grant may have been replaced since, so it is cached under the header that came with it.
	if _, err := io.ReadFull(section.Reader, header[:]); err != nil {
		return nil, err
	}
	g, err := parseGrant(section.Reader, section.Size-grantHeader)
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", v.grantKey(id), err)
	}
	return s.grants.Add(listKey{v, storage.Hash(header[1:])}, g, cap(g.ranges)*rangeMemory+cacheOverhead), nil
}

func (s *Server) identifyHolder(r *request) (err error) {
	var id api.GrantID
	if !decodeHex(id[:], r.URL.Query().Get("grant")) {
		return refusef("the grant's id is not %d bytes in hexadecimal", len(id))
	}
	r.grant, err = s.loadGrant(r.Context(), r.vault, id)
	if errors.Is(err, blob.ErrNotFound) || err == nil && r.grant.holder != r.signer {
		return api.Errorf(api.CodeDenied, "it knows no such share token: the owner may have withdrawn it")
	}
	return err
}

func (r *request) grantID() (id api.GrantID, err error) {
	err = r.hexValue("grant", id[:])
	return id, err
}

func (s *Server) putGrant(r *request) (any, error) {
	ctx, v := r.Context(), r.vault
	id, err := r.grantID()
	if err != nil {
		return nil, err
	}
	length, err := r.length(api.MaxGrantBytes)
	if err != nil {
		return nil, err
	}
	if _, err := s.checker(ctx, v); err != nil {
		return nil, err
	}
	if ids, err := s.grantIDs(ctx, v); err != nil {
		return nil, err
	} else if len(ids) >= api.MaxGrants && !slices.Contains(ids, id) {
		return nil, refusef("a vault has at most %d share tokens: withdraw some", api.MaxGrants)
	}
	stored, err := r.take(grantHeader+length, decodingGrowth*min(length, api.MaxGrantRanges*rangeMemory))
	if err != nil {
		return nil, err
	}
	body := stored[grantHeader:]
	if err := r.fill(body, length); err != nil {
		return nil, err
	}
	g, err := parseGrant(bytes.NewReader(body), int64(length))
	if err != nil {
		return nil, refusef("the grant is malformed: %v", err)
	}
	if g.id != id {
		return nil, refusef("the grant's id is not the one in the path")
	}
	stored[0] = storeFormat
	copy(stored[1:], r.token.Digest[:])
	return nil, s.writeWithinQuota(ctx, v, blob.Object{Key: v.grantKey(id), Data: stored})
}

func (s *Server) getGrant(r *request) (any, error) {
	id, err := r.grantID()
	if err != nil {
		return nil, err
	}
	if r.grant != nil && r.grant.id != id {
		return nil, api.Errorf(api.CodeDenied, "that is another holder's grant")
	}
	return s.store.Open(r.Context(), r.vault.grantKey(id), grantHeader, api.MaxGrantBytes)
}

func (s *Server) deleteGrant(r *request) (any, error) {
	id, err := r.grantID()
	if err != nil {
		return nil, err
	}
	defer s.tenant(r.vault.Owner).settle(0, 0)
	return nil, s.store.Delete(r.Context(), r.vault.grantKey(id))
}

func (s *Server) listGrants(r *request) (any, error) { return s.grantIDs(r.Context(), r.vault) }

func (s *Server) grantIDs(ctx context.Context, v *vault) (ids []api.GrantID, err error) {
	for info, err := range s.store.List(ctx, v.grantFolder()) {
		if err != nil {
			return nil, err
		}
		var id api.GrantID
		if decodeHex(id[:], path.Base(info.Key)) {
			ids = append(ids, id)
		}
	}
	return ids, nil
}
