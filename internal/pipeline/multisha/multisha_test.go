package multisha

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"testing"
)

func randomMessages(seed uint64, sizes ...int) (messages [][]byte) {
	source := rand.NewChaCha8([32]byte{byte(seed), byte(seed >> 8)})
	for _, size := range sizes {
		message := make([]byte, size)
		_, _ = source.Read(message)
		messages = append(messages, message)
	}
	return messages
}

// expectPlainSums tries each choice of kernels that some processor makes, down to none.
func expectPlainSums(t *testing.T, prefix byte, messages [][]byte) {
	t.Helper()
	for skipped := range len(kernels) + 1 {
		sums := sumsBy[[sha256.Size]byte](kernels[skipped:], prefix, messages)
		for i, message := range messages {
			if sums[i] != sha256.Sum256(append([]byte{prefix}, message...)) {
				t.Fatalf("with %d kernels, message %d of %d, which has %d bytes, has the wrong sum", len(kernels)-skipped, i, len(messages), len(message))
			}
		}
	}
}

func TestEveryPaddingMatchesThePlainSum(t *testing.T) {
	var sizes []int
	for size := range 5 * blockSize {
		sizes = append(sizes, size)
		expectPlainSums(t, byte(size), randomMessages(1, size, size))
	}
	expectPlainSums(t, 0, randomMessages(2, sizes...))
}

func TestUnevenMessagesMatchThePlainSum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for count := range 3*maxLanes + 2 {
		sizes := make([]int, count)
		for i := range sizes {
			sizes[i] = random.IntN(3 * longestRun * blockSize >> random.IntN(8))
		}
		expectPlainSums(t, byte(count), randomMessages(uint64(count), sizes...))
	}
}

func BenchmarkSums(b *testing.B) {
	const count, size = 256, 62 << 10
	sizes := make([]int, count)
	for i := range sizes {
		sizes[i] = size
	}
	messages := randomMessages(1, sizes...)
	for skipped := range len(kernels) + 1 {
		b.Run(fmt.Sprint(len(kernels)-skipped, " kernels"), func(b *testing.B) {
			b.SetBytes(count * size)
			for b.Loop() {
				sumsBy[[sha256.Size]byte](kernels[skipped:], 0, messages)
			}
		})
	}
}
