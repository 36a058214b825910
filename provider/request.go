package provider

import (
	"context"
	"crypto/sha256"
	"io"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rlp"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/provider/internal/buffers"
	"github.com/holdfast-audit/holdfast/storage"
)

const (
	// queueWait is how long a request waits for memory or a core before it is told to come back.
	queueWait = 5 * time.Second
	// readStep is how much of a body must arrive within the provider's patience.
	readStep = 256 << 10
)

var errBusy = api.Errorf(api.CodeBusy, "it is busy: try again later")

// request is an HTTP request and what has been established about it.
type request struct {
	*http.Request
	control  *http.ResponseController
	patience time.Duration

	token  api.Token
	signer common.Address
	// vault is nil in a registration.
	vault *vault
	// grant is nil unless the signer is a holder.
	grant  *grant
	memory *buffers.Budget

	drained  bool
	releases []func()
}

func (r *request) byOwner() bool { return r.signer == r.vault.Owner }

func (r *request) finish() {
	for _, release := range slices.Backward(r.releases) {
		release()
	}
}

// take lends a buffer, and reserves extra bytes, until the reply has been sent.
func (r *request) take(size, extra int) ([]byte, error) {
	buffer, release, err := borrow(r.Context(), r.memory, size, extra)
	if err == nil {
		r.releases = append(r.releases, release)
	}
	return buffer, err
}

func borrow(ctx context.Context, memory *buffers.Budget, size, extra int) ([]byte, func(), error) {
	ctx, cancel := context.WithTimeout(ctx, queueWait)
	defer cancel()
	buffer, release, err := memory.Take(ctx, size, extra)
	if err != nil {
		return nil, nil, errBusy
	}
	return buffer, release, nil
}

// length is the body's, if that is within limit.
func (r *request) length(limit int) (int, error) {
	if r.ContentLength > int64(limit) {
		return 0, api.Errorf(api.CodeTooLarge, "the request has %d bytes, and the limit is %d", r.ContentLength, limit)
	}
	return int(r.ContentLength), nil
}

// fill reads the whole body, and checks its first signed bytes against the token.
func (r *request) fill(body []byte, signed int) error {
	for step := range slices.Chunk(body, readStep) {
		_ = r.control.SetReadDeadline(time.Now().Add(r.patience)) // fails only with the connection
		if _, err := io.ReadFull(r.Body, step); err != nil {
			return api.Errorf(api.CodeUnavailable, "the request broke off or came too slowly")
		}
	}
	_ = r.control.SetReadDeadline(time.Time{})
	r.drained = true
	if sha256.Sum256(body[:signed]) != r.token.Digest {
		return api.Errorf(api.CodeUnsigned, "the request's body is not the one that was signed")
	}
	return nil
}

// body reads a signed body, and reserves extra bytes for the work that it asks for.
func (r *request) body(limit, extra int) ([]byte, error) {
	length, err := r.length(limit)
	if err != nil {
		return nil, err
	}
	body, err := r.take(length, extra)
	if err != nil {
		return nil, err
	}
	return body, r.fill(body, length)
}

// decodingGrowth covers a message whose decoded form is larger than its bytes.
const decodingGrowth = 2

func (r *request) decode(message any, limit, extra int) error {
	body, err := r.body(limit, extra+decodingGrowth*int(min(r.ContentLength, int64(limit))))
	if err != nil {
		return err
	}
	if err := rlp.DecodeBytes(body, message); err != nil {
		return refusef("the request is malformed: %v", err)
	}
	return nil
}

// hexValue decodes a part of the path.
func (r *request) hexValue(name string, to []byte) error {
	if !decodeHex(to, r.PathValue(name)) {
		return refusef("the %s in the path is not %d bytes in hexadecimal", name, len(to))
	}
	return nil
}

func (r *request) root() (root storage.Hash, err error) {
	err = r.hexValue("root", root[:])
	return root, err
}

func (r *request) leaf() (storage.Leaf, error) {
	var encoded [storage.LeafSize]byte
	if err := r.hexValue("leaf", encoded[:]); err != nil {
		return storage.Leaf{}, err
	}
	leaf, err := storage.ParseLeaf(encoded[:])
	if err != nil {
		return leaf, refusef("%v", err)
	}
	return leaf, nil
}

// checkLeaves refuses what storage.ParseLeaf would, for leaves that came inside a message.
func checkLeaves(leaves ...storage.Leaf) error {
	for _, leaf := range leaves {
		if _, err := storage.ParseLeaf(leaf.Append(nil)); err != nil {
			return refusef("%v", err)
		}
	}
	return nil
}

func refusef(format string, args ...any) error { return api.Errorf(api.CodeRefused, format, args...) }

func lacksf(format string, args ...any) error { return api.Errorf(api.CodeNotFound, format, args...) }
