package audit

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"runtime"
	"slices"
	"sync"

	bls "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/internal/parallel"
)

// A proof holds at most maxGroups groups of groupBlocks blocks in memory: 16 MB.
const (
	groupBlocks   = 32
	maxGroups     = 8
	readsPerGroup = 8
)

var groupBuffers = sync.Pool{New: func() any { return new([groupBlocks * algebraicBlockSize]byte) }}

// Prover is the provider's side of one vault. It is safe for concurrent use.
type Prover struct {
	scheme Scheme
	vault  [32]byte
	key    publicKey
	powers []bls.G1Affine
}

// NewProver parses a vault's public key and params. Before accepting the vault, call Validate too.
func NewProver(scheme Scheme, vault [32]byte, publicKey, params []byte) (*Prover, error) {
	key, err := parsePublicKey(scheme, publicKey)
	if err != nil {
		return nil, err
	}
	p := &Prover{scheme: scheme, vault: vault, key: key}
	if scheme == Algebraic {
		if len(params) != 0 {
			return nil, errors.New("the algebraic scheme takes no params")
		}
		return p, nil
	}
	if params, err = versioned("params", params, paramsFormat, paramsSize); err != nil {
		return nil, err
	}
	if p.powers, err = parsePoints(params, 0); err != nil {
		return nil, fmt.Errorf("the params are malformed: %w", err)
	}
	return p, nil
}

// Validate checks that the params are the powers a^j * G that the public key stands for.
// With any others, an owner could make an honest provider fail.
func (p *Prover) Validate() error {
	if p.scheme == Algebraic {
		return nil
	}
	weights := randomWeights(sectors - 1)
	higher, sound := combineChecked(p.powers[1:], weights)
	if !sound {
		return fmt.Errorf("the params are malformed: %w", errNotInSubgroup)
	}
	lower := combine(p.powers[:sectors-1], weights)
	if !p.powers[0].Equal(&generatorG) || !pairsCancel([]pair{{higher, p.key.x}, {*lower.Neg(&lower), p.key.xa}}) {
		return errors.New("the params do not belong to the public key")
	}
	return nil
}

// ReadFunc fills block and tag with the stored block and tag at the challenge's Positions()[sample].
// It is called once for each sample, from many goroutines, and must not keep the slices.
type ReadFunc func(sample int, block, tag []byte) error

// Prove answers a challenge with the bytes that the contract takes. An error from read is returned
// wrapped. Damaged blocks give a wrong proof; damaged tags give that or [ErrBadTags].
func (p *Prover) Prove(ctx context.Context, c *Challenge, index Index, read ReadFunc) ([]byte, error) {
	return p.ProveRuns(ctx, c, index, func(int) bool { return false }, read)
}

// ProveRuns is Prove with fewer reads. Where adjoins reports that a sample is stored right behind the one before
// it, read may be asked for both at once: it then fills its slices with several blocks and tags, from that sample on.
func (p *Prover) ProveRuns(ctx context.Context, c *Challenge, index Index, adjoins func(sample int) bool, readRun ReadFunc) ([]byte, error) {
	read := runReader{adjoins, readRun}
	ids, err := c.ids(index)
	if err != nil {
		return nil, err
	}
	if p.scheme == Algebraic {
		return p.proveAlgebraic(ctx, c, read)
	}
	f, encoded, err := p.sumBlocks(ctx, c, read)
	if err != nil {
		return nil, err
	}
	tags, err := parseTags(p.scheme, encoded, len(ids))
	if err != nil {
		return nil, err
	}

	quotient, y := divide(f, c.z())
	var t, u, q, w bls.G1Affine
	var opening sync.WaitGroup
	opening.Go(func() { q = combine(p.powers[:len(quotient)], quotient) })
	t = combine(tags.t, c.coefficients)
	if p.scheme == Compact {
		u = combine(tags.u, c.coefficients)
		w = combine(tags.u, c.indexWeights(c.scalar(evmPoints(u)), ids))
	}
	opening.Wait()

	points := []bls.G1Affine{t, u, q, w}
	if p.scheme == BLS {
		points = []bls.G1Affine{t, q}
	}
	if !inSubgroup(points) {
		return nil, fmt.Errorf("%w: %w", ErrBadTags, errNotInSubgroup)
	}
	return append(evmPoints(points...), y.Marshal()...), nil
}

// sumBlocks gives the weighted sum of the sampled blocks, and their tags.
func (p *Prover) sumBlocks(ctx context.Context, c *Challenge, read runReader) (f fr.Vector, tags []byte, err error) {
	parts := make([]*blockSum, groupsAtOnce(c))
	idle := make(chan *blockSum, len(parts))
	for i := range parts {
		parts[i] = newBlockSum()
		idle <- parts[i]
	}
	tags, err = p.stream(ctx, c, read, func(blocks []byte, coefficients fr.Vector) {
		part := <-idle
		part.add(blocks, coefficients)
		idle <- part
	})
	f = make(fr.Vector, sectors)
	for _, part := range parts {
		f.Add(f, part.total())
	}
	return f, tags, err
}

func (p *Prover) proveAlgebraic(ctx context.Context, c *Challenge, read runReader) ([]byte, error) {
	var mu sync.Mutex
	var sum big.Int
	_, err := p.stream(ctx, c, read, func(blocks []byte, coefficients fr.Vector) {
		part := weightedSum(blocks, coefficients)
		mu.Lock()
		defer mu.Unlock()
		sum.Add(&sum, part)
	})
	if err != nil {
		return nil, err
	}
	proof := sum.FillBytes(make([]byte, algebraicProofSize))
	slices.Reverse(proof) // The proof is little-endian.
	return proof, nil
}

type runReader struct {
	adjoins func(sample int) bool
	fill    ReadFunc
}

// bounds lists where the runs among count samples from first on begin, and last where they end.
func (r runReader) bounds(first, count int) (bounds []int) {
	for i := range count {
		if i == 0 || !r.adjoins(first+i) {
			bounds = append(bounds, i)
		}
	}
	return append(bounds, count)
}

func groupsAtOnce(c *Challenge) int {
	return min(runtime.GOMAXPROCS(0), maxGroups, divideUp(c.Samples(), groupBlocks))
}

// stream reads the sampled blocks in groups, hands each group to fold, and returns all the tags.
func (p *Prover) stream(ctx context.Context, c *Challenge, read runReader, fold func([]byte, fr.Vector)) ([]byte, error) {
	blockSize, tagSize := p.scheme.StoredBlockSize(), p.scheme.TagSize()
	tags := make([]byte, c.Samples()*tagSize)
	groups, ctx := errgroup.WithContext(ctx)
	groups.SetLimit(groupsAtOnce(c))
	for first := 0; first < c.Samples(); first += groupBlocks {
		coefficients := c.coefficients[first:min(first+groupBlocks, c.Samples())]
		groups.Go(func() error {
			buffer := groupBuffers.Get().(*[groupBlocks * algebraicBlockSize]byte)
			defer groupBuffers.Put(buffer)
			// The reads overlap, since each may be a round trip to an object store.
			bounds := read.bounds(first, len(coefficients))
			err := parallel.InLanes(ctx, readsPerGroup, len(bounds)-1, func(_ context.Context, run int) error {
				from, to, k := bounds[run], bounds[run+1], first+bounds[run]
				blocks := buffer[from*blockSize : to*blockSize : to*blockSize]
				// The buffer may hold another vault's block, which a short read must not let into a proof.
				clear(blocks)
				if err := read.fill(k, blocks, tags[k*tagSize:(first+to)*tagSize:(first+to)*tagSize]); err != nil {
					return fmt.Errorf("read the block at position %d: %w", c.positions[k], err)
				}
				return nil
			})
			if err == nil {
				fold(buffer[:len(coefficients)*blockSize], coefficients)
			}
			return err
		})
	}
	return tags, groups.Wait()
}
