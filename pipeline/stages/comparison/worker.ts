import { serve } from '../../io/workers/serve.js';
import { TaskRunner, type Reply, type SetUp, type Task } from './tasks.js';

const runner = new TaskRunner();

serve<Task, Reply, SetUp>(
  (task) => ({ reply: runner.run(task) }),
  (setUp) => runner.setUp(setUp),
);
