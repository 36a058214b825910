// Package multisha computes SHA-256 of several messages side by side. One message is a single chain of
// dependent rounds, which leaves most of a core idle.
package multisha

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"slices"
)

const (
	blockSize = sha256.BlockSize
	maxLanes  = 16
	// longestRun bounds the blocks of one call into assembly, which can't be preempted.
	longestRun = 1024
)

type state = [8]uint32

var initial = state{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19}

// kernel compresses the same number of blocks in each of its lanes.
type kernel struct {
	lanes int
	// least is the fewest busy lanes with which it beats the next kernel.
	least    int
	compress func(states *[maxLanes]state, data *[maxLanes]*byte, blocks int)
}

// Sums gives, for each message, the SHA-256 of the byte prefix followed by that message.
func Sums[Sum ~[sha256.Size]byte](prefix byte, messages [][]byte) []Sum {
	return sumsBy[Sum](kernels, prefix, messages)
}

// sumsBy takes kernels from the widest down. The last must accept a single busy lane.
func sumsBy[Sum ~[sha256.Size]byte](kernels []kernel, prefix byte, messages [][]byte) []Sum {
	sums := make([]Sum, len(messages))
	var waiting []*job
	for i, message := range messages {
		if len(kernels) > 0 && len(messages) > 1 && len(message) >= blockSize {
			waiting = append(waiting, newJob(i, prefix, message))
			continue
		}
		digest := sha256.New()
		digest.Write([]byte{prefix})
		digest.Write(message)
		sums[i] = Sum(digest.Sum(nil))
	}
	// With the longest first, the lanes end at about the same time.
	slices.SortStableFunc(waiting, func(a, b *job) int { return cmp.Compare(len(b.parts[1]), len(a.parts[1])) })
	for rest := slices.Clone(waiting); len(rest) > 0; kernels = kernels[1:] {
		rest = kernels[0].run(rest)
	}
	for _, j := range waiting {
		var sum [sha256.Size]byte
		for i, word := range j.state {
			binary.BigEndian.PutUint32(sum[4*i:], word)
		}
		sums[j.index] = sum
	}
	return sums
}

// job is one message on its way. Only its first block and its padded end are copied.
type job struct {
	index int
	state state
	// parts are the runs of whole blocks that are left. None is empty.
	parts [][]byte
	room  [3][]byte
	head  [blockSize]byte
	tail  [2 * blockSize]byte
}

func newJob(index int, prefix byte, message []byte) *job {
	j := &job{index: index, state: initial}
	j.head[0] = prefix
	rest := message[copy(j.head[1:], message):]
	whole := len(rest) / blockSize * blockSize
	used := copy(j.tail[:], rest[whole:])
	j.tail[used] = 0x80
	const lengthSize = 8
	tail := j.tail[:(used+1+lengthSize+blockSize-1)/blockSize*blockSize]
	binary.BigEndian.PutUint64(tail[len(tail)-lengthSize:], 8*(1+uint64(len(message))))
	if j.parts = append(j.room[:0], j.head[:]); whole > 0 {
		j.parts = append(j.parts, rest[:whole])
	}
	j.parts = append(j.parts, tail)
	return j
}

// run works on the jobs for as long as enough are left, and returns the unfinished ones.
func (k kernel) run(jobs []*job) []*job {
	var states [maxLanes]state
	var data [maxLanes]*byte
	for len(jobs) >= k.least {
		busy, size := jobs[:min(len(jobs), k.lanes)], longestRun*blockSize
		for lane := range k.lanes {
			j := busy[lane%len(busy)] // An idle lane repeats another, so that it reads only what is there.
			states[lane], data[lane], size = j.state, &j.parts[0][0], min(size, len(j.parts[0]))
		}
		k.compress(&states, &data, size/blockSize)
		for lane, j := range busy {
			if j.state, j.parts[0] = states[lane], j.parts[0][size:]; len(j.parts[0]) == 0 {
				j.parts = j.parts[1:]
			}
		}
		unfinished := slices.DeleteFunc(busy, func(j *job) bool { return len(j.parts) == 0 })
		jobs = jobs[len(busy)-len(unfinished):]
		copy(jobs, unfinished)
	}
	return jobs
}
