#include "ntt/transform.h"

#include "tuning/transforms.h"

namespace kronpoly::core {
namespace {

using namespace transform_tuning;

struct Node {
  unsigned level;  ///< under the lanes
  size_t index;    ///< within its level
  size_t offset;   ///< of its words, from those where the walk starts
  /// Heaps that hold the node's whole subtree at `root`, or null.
  const Word* heaps[2];
  size_t root;
};

class Walk {
 public:
  Walk(const TransformKernels& kernels, const Prime& prime, Shape shape, const Steps& steps)
      : kernels_(kernels), prime_(prime), shape_(shape), steps_(steps) {}

  void run(unsigned level, size_t index) const {
    Node top{level, index, 0, {}, (size_t{1} << level) + index};
    if (shape_.depth <= prime_.cached_depth) {
      top.heaps[forward_roots] = prime_.cached[forward_roots].data();
      top.heaps[inverse_roots] = prime_.cached[inverse_roots].data();
      if (words(top) <= block_words) return block(top);
    }
    visit(top);
  }

 private:
  [[nodiscard]] unsigned depth(const Node& node) const { return shape_.depth - node.level; }
  [[nodiscard]] size_t words(const Node& node) const {
    return shape_.leaf * kernels_.vector_words << depth(node);
  }

  /// `node` with heaps that hold its first `levels` levels.
  Node with_twiddles(Node node, unsigned levels, Scratch& scratch) const {
    const bool cached = node.level + levels <= prime_.cached_depth;
    node.root = cached ? (size_t{1} << node.level) + node.index : 1;
    for (const Direction direction : {forward_roots, inverse_roots}) {
      node.heaps[direction] = prime_.cached[direction].data();
      const bool used = direction == inverse_roots
                            ? steps_.join != nullptr
                            : steps_.split[0] != nullptr || steps_.product != nullptr;
      if (cached || !used) continue;
      Word* heap = scratch.take(kernels_.node_words << levels).data();
      kernels_.spread_roots(heap, prime_.roots[direction], node.level, node.index, levels,
                            prime_.field);
      node.heaps[direction] = heap;
    }
    return node;
  }

  void visit(Node node) const {  // NOLINT(misc-no-recursion)
    Scratch scratch;
    if (node.heaps[0] == nullptr && kernels_.lanes << depth(node) <= generated_leaves) {
      node = with_twiddles(node, depth(node), scratch);
    }
    if (words(node) <= block_words) return block(node);

    const unsigned levels = pass_levels(depth(node), words(node) > subtree_words
                                                         ? widest_pass(kernels_.register_words())
                                                         : kernels_.levels_in_cache);
    const Node here = node.heaps[0] != nullptr ? node : with_twiddles(node, levels, scratch);
    const size_t stride = size_t{shape_.leaf} << (depth(node) - levels);
    const Pass pass{levels, 1, stride, 0, stride};
    split(here, pass, here.root);
    for (size_t child = 0; child < size_t{1} << levels; ++child) {
      visit({node.level + levels,
             (node.index << levels) + child,
             node.offset + child * stride * kernels_.vector_words,
             {node.heaps[0], node.heaps[1]},
             (node.root << levels) + child});
    }
    join(here, pass, here.root);
  }

  /// A subtree that fits the cache goes level by level.
  void block(const Node& node) const {
    const unsigned total = depth(node);
    Pass passes[most_levels / 2];
    size_t count = 0;
    for (unsigned done = 0; done < total; done += passes[count++].levels) {
      const unsigned levels = pass_levels(total - done, kernels_.levels_in_cache);
      const size_t stride = size_t{shape_.leaf} << (total - done - levels);
      passes[count] = {levels, size_t{1} << done, stride, 0, stride};
      split(node, passes[count], node.root << done);
    }
    if (steps_.product != nullptr) {
      const size_t offset = node.offset;
      const size_t pairs = (size_t{1} << total) / 2;
      kernels_.multiply(steps_.product + offset, steps_.factors[0] + offset,
                        steps_.factors[1] + offset, steps_.accumulate, shape_.leaf, pairs,
                        {node.heaps[forward_roots], node.root * pairs}, prime_.field);
    }
    while (count-- > 0) join(node, passes[count], node.root * passes[count].nodes);
  }

  void split(const Node& node, const Pass& pass, size_t root) const {
    for (Word* data : steps_.split) {
      if (data == nullptr) return;
      kernels_.split(data + node.offset, pass, {node.heaps[forward_roots], root}, prime_.field);
    }
  }

  void join(const Node& node, const Pass& pass, size_t root) const {
    if (steps_.join == nullptr) return;
    kernels_.join(steps_.join + node.offset, pass, {node.heaps[inverse_roots], root}, prime_.field);
  }

  const TransformKernels& kernels_;
  const Prime& prime_;
  Shape shape_;
  const Steps& steps_;
};

}  // namespace

void walk_subtree(const TransformKernels& kernels, const Prime& prime, Shape shape, unsigned level,
                  size_t index, const Steps& steps) {
  Walk(kernels, prime, shape, steps).run(level, index);
}

}  // namespace kronpoly::core
