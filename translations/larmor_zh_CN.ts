<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>EpisodePlots</name>
    <message>
        <source>Frequency %1</source>
        <translation>频率 %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Probability of 1</source>
        <translation>结果为 1 的概率</translation>
    </message>
    <message>
        <source>Photons per shot</source>
        <translation>每次光子数</translation>
    </message>
    <message>
        <source>Decay rate 1/T2</source>
        <translation>衰减率 1/T2</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>next fringe</source>
        <translation>下一条纹</translation>
    </message>
    <message>
        <source>posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>95% region</source>
        <translation>95% 区域</translation>
    </message>
    <message>
        <source>particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>hull</source>
        <translation>凸包</translation>
    </message>
    <message>
        <source>enclosing ellipse</source>
        <translation>外接椭圆</translation>
    </message>
    <message>
        <source>covariance ellipse</source>
        <translation>协方差椭圆</translation>
    </message>
    <message>
        <source>The budget is spent. Step back, or draw a new truth.</source>
        <translation>预算已用完。请后退，或抽取新的真值。</translation>
    </message>
    <message>
        <source>Drop of the risk (%)</source>
        <translation>风险降幅 (%)</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>所选</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>outcome 1</source>
        <translation>结果 1</translation>
    </message>
    <message>
        <source>high count</source>
        <translation>高计数</translation>
    </message>
    <message>
        <source>outcome 0</source>
        <translation>结果 0</translation>
    </message>
    <message>
        <source>low count</source>
        <translation>低计数</translation>
    </message>
    <message>
        <source>Squared error</source>
        <translation>平方误差</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>预期</translation>
    </message>
    <message>
        <source>true</source>
        <translation>实际</translation>
    </message>
    <message>
        <source>grid refined</source>
        <translation>网格已细化</translation>
    </message>
    <message>
        <source>resampled</source>
        <translation>已重采样</translation>
    </message>
    <message>
        <source>your time</source>
        <translation>自定时间</translation>
    </message>
</context>
<context>
    <name>RiskPlots</name>
    <message>
        <source>Bayes risk</source>
        <translation>贝叶斯风险</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>总时间</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>实验次数</translation>
    </message>
    <message>
        <source>No strategy ends below %1</source>
        <translation>任何策略都不会低于 %1</translation>
    </message>
    <message>
        <source>Times chosen by %1</source>
        <translation>%1 选择的时间</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Final risk</source>
        <translation>最终风险</translation>
    </message>
    <message>
        <source>Share of episodes</source>
        <translation>回合占比</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>均值</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>must be a number between %1 and %2, but is %3</source>
        <translation>必须是 %1 到 %2 之间的数，实际为 %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is unknown. %2</source>
        <translation>未知的 &apos;%1&apos;。%2</translation>
    </message>
    <message>
        <source>A policy file, or one of: %1</source>
        <translation>策略文件，或以下之一：%1</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>示例：</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>必须是整数</translation>
    </message>
    <message>
        <source>A built-in environment or a TOML file</source>
        <translation>内置环境或 TOML 文件</translation>
    </message>
    <message>
        <source>The seed of all random numbers</source>
        <translation>所有随机数的种子</translation>
    </message>
    <message>
        <source>must be a whole number, 0 or more</source>
        <translation>必须是不小于 0 的整数</translation>
    </message>
    <message>
        <source>Worker threads; all cores if left out</source>
        <translation>工作线程数；省略则使用全部核心</translation>
    </message>
    <message>
        <source>Print one JSON object instead of a table</source>
        <translation>输出一个 JSON 对象而非表格</translation>
    </message>
    <message>
        <source>The exact grid (the default, unless the frequency drifts) or the particle filter</source>
        <translation>精确网格（默认，频率漂移时除外）或粒子滤波器</translation>
    </message>
    <message>
        <source>Particles for the engine smc; the environment&apos;s number if left out</source>
        <translation>smc 引擎的粒子数；省略则使用环境中的数目</translation>
    </message>
    <message>
        <source>Adaptive Bayesian quantum sensing: train, compare and run measurement policies.</source>
        <translation>自适应贝叶斯量子传感：训练、比较并运行测量策略。</translation>
    </message>
    <message>
        <source>cannot write the output</source>
        <translation>无法写入输出</translation>
    </message>
    <message>
        <source>List the built-in environments, or print one as TOML</source>
        <translation>列出内置环境，或以 TOML 输出其中之一</translation>
    </message>
    <message>
        <source>The environment to print</source>
        <translation>要输出的环境</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>elapsed</source>
        <translation>已用时间</translation>
    </message>
    <message>
        <source>risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>true error</source>
        <translation>真实误差</translation>
    </message>
    <message>
        <source>Truth: %1</source>
        <translation>真值：%1</translation>
    </message>
    <message>
        <source>Simulate one estimation, experiment by experiment</source>
        <translation>逐次实验地模拟一次估计</translation>
    </message>
    <message>
        <source>The true ω, or ω,1/T2; drawn from the prior if left out</source>
        <translation>真实的 ω，或 ω,1/T2；省略则从先验中抽取</translation>
    </message>
    <message>
        <source>Repeat this episode of the evaluation with the same seed</source>
        <translation>重现相同种子的评估中的这一回合</translation>
    </message>
    <message>
        <source>Write the record to this CSV file</source>
        <translation>将记录写入此 CSV 文件</translation>
    </message>
    <message>
        <source>Experiments: %1</source>
        <translation>实验次数：%1</translation>
    </message>
    <message>
        <source>Fringe: offset %1, amplitude %2, phase %3 rad</source>
        <translation>条纹：偏移 %1，振幅 %2，相位 %3 rad</translation>
    </message>
    <message>
        <source>Find the posterior of a recorded run</source>
        <translation>求已记录测量的后验</translation>
    </message>
    <message>
        <source>A table of counts, single shots or an analogue signal</source>
        <translation>包含计数、单次结果或模拟信号的表格</translation>
    </message>
    <message>
        <source>The unit of the times, if the header has none</source>
        <translation>表头未给出时的时间单位</translation>
    </message>
    <message>
        <source>The decimal mark, if the numbers leave it open</source>
        <translation>数字无法判定时的小数点符号</translation>
    </message>
    <message>
        <source>The role of each column: time, shots, ones, outcome, signal, error, phase or skip</source>
        <translation>各列的含义：time、shots、ones、outcome、signal、error、phase 或 skip</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them</source>
        <translation>没有对应列时每行的重复次数</translation>
    </message>
    <message>
        <source>%1: %2 episodes, engine %3, seed %4</source>
        <translation>%1：%2 个回合，引擎 %3，种子 %4</translation>
    </message>
    <message>
        <source>heuristic</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>error/risk</source>
        <translation>误差/风险</translation>
    </message>
    <message>
        <source>risk/limit</source>
        <translation>风险/下限</translation>
    </message>
    <message>
        <source>above the best</source>
        <translation>高于最优</translation>
    </message>
    <message>
        <source>--particles has no effect without --engine smc</source>
        <translation>没有 --engine smc 时 --particles 无效</translation>
    </message>
    <message>
        <source>Measure the Bayes risk of one or more heuristics</source>
        <translation>测量一个或多个启发式的贝叶斯风险</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic</source>
        <translation>每个启发式模拟的估计次数</translation>
    </message>
    <message>
        <source>Write the risk curves to this CSV file</source>
        <translation>将风险曲线写入此 CSV 文件</translation>
    </message>
    <message>
        <source>a shipped policy needs --environment</source>
        <translation>内置策略需要 --environment</translation>
    </message>
    <message>
        <source>Write a policy as TorchScript, ONNX or a C header</source>
        <translation>将策略写为 TorchScript、ONNX 或 C 头文件</translation>
    </message>
    <message>
        <source>A policy file, or trained-fast with --environment</source>
        <translation>策略文件，或 trained-fast 加 --environment</translation>
    </message>
    <message>
        <source>The C header holds a posterior too</source>
        <translation>C 头文件还包含后验</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>要写入的文件</translation>
    </message>
    <message>
        <source>Whose shipped policy to export</source>
        <translation>导出哪个环境的内置策略</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>--resume needs --log</source>
        <translation>--resume 需要 --log</translation>
    </message>
    <message>
        <source>the unfinished last line &apos;%1&apos; was never acknowledged, and is dropped</source>
        <translation>未写完的最后一行 &apos;%1&apos; 从未被确认，已丢弃</translation>
    </message>
    <message>
        <source>Run a live experiment through JSON lines on standard input and output</source>
        <translation>通过标准输入输出上的 JSON 行运行实时实验</translation>
    </message>
    <message>
        <source>Write each outcome to this record before replying</source>
        <translation>回复前将每个结果写入此记录</translation>
    </message>
    <message>
        <source>Go on from the outcomes in the log</source>
        <translation>从日志中的结果继续</translation>
    </message>
    <message>
        <source>stopped; the same command goes on from here</source>
        <translation>已停止；同一命令可从此处继续</translation>
    </message>
    <message>
        <source>this study has only the tasks 0 to %1</source>
        <translation>此研究只有任务 0 到 %1</translation>
    </message>
    <message>
        <source>%1 tasks are left, roughly %2 on this machine. On a Slurm cluster, run %3 instead.</source>
        <translation>还剩 %1 个任务，在本机约需 %2。在 Slurm 集群上请改为运行 %3。</translation>
    </message>
    <message>
        <source>Repeat the paper&apos;s programme as resumable tasks, and judge its claims</source>
        <translation>以可续跑的任务重复论文的方案，并检验其结论</translation>
    </message>
    <message>
        <source>The study&apos;s directory</source>
        <translation>研究的目录</translation>
    </message>
    <message>
        <source>The amount of training; 1, the default, is the paper&apos;s</source>
        <translation>训练量；默认值 1 即论文的规模</translation>
    </message>
    <message>
        <source>Study just this environment</source>
        <translation>只研究此环境</translation>
    </message>
    <message>
        <source>Only estimate the time and write the Slurm scripts</source>
        <translation>只估计时间并写出 Slurm 脚本</translation>
    </message>
    <message>
        <source>Run only the task with this number</source>
        <translation>只运行此编号的任务</translation>
    </message>
    <message>
        <source>Only write the report from finished tasks</source>
        <translation>只根据已完成的任务写报告</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>Saved %1: risk %2 over %3 fresh episodes, from iteration %4, trained for %5.</source>
        <translation>已保存 %1：%3 个新回合上的风险为 %2，取自第 %4 次迭代，训练用时 %5。</translation>
    </message>
    <message>
        <source>This training has already finished.</source>
        <translation>此训练已经完成。</translation>
    </message>
    <message>
        <source>There is no checkpoint yet, so training starts from the beginning.</source>
        <translation>尚无检查点，训练将从头开始。</translation>
    </message>
    <message>
        <source>iteration %1, validation risk %2</source>
        <translation>第 %1 次迭代，验证风险 %2</translation>
    </message>
    <message>
        <source>, KL %1, entropy %2, explained variance %3</source>
        <translation>，KL %1，熵 %2，解释方差 %3</translation>
    </message>
    <message>
        <source>Stopped early. The same command with --resume goes on from here.</source>
        <translation>已提前停止。同一命令加 --resume 可从此处继续。</translation>
    </message>
    <message>
        <source>Train a policy; Ctrl-C saves the best one so far</source>
        <translation>训练策略；Ctrl-C 保存迄今最优的策略</translation>
    </message>
    <message>
        <source>Trust region policy optimisation or the cross-entropy method</source>
        <translation>信赖域策略优化或交叉熵方法</translation>
    </message>
    <message>
        <source>The policy file to write</source>
        <translation>要写入的策略文件</translation>
    </message>
    <message>
        <source>Larmor&apos;s features, outputs and reward, or the paper&apos;s</source>
        <translation>Larmor 的特征、输出和奖励，或论文中的</translation>
    </message>
    <message>
        <source>Fast can be exported; guided steers a look-ahead and has the lower risk</source>
        <translation>fast 可导出；guided 引导前瞻搜索，风险更低</translation>
    </message>
    <message>
        <source>A heuristic or policy to imitate before TRPO</source>
        <translation>在 TRPO 之前模仿的启发式或策略</translation>
    </message>
    <message>
        <source>A policy file whose network is trained further as it is</source>
        <translation>直接继续训练其网络的策略文件</translation>
    </message>
    <message>
        <source>Iterations of each run</source>
        <translation>每轮的迭代次数</translation>
    </message>
    <message>
        <source>The time budget of all runs together</source>
        <translation>所有轮次的总时间预算</translation>
    </message>
    <message>
        <source>Independent runs, of which the best is kept</source>
        <translation>独立轮次数，保留其中最优者</translation>
    </message>
    <message>
        <source>Let the paper&apos;s CEM adapt its variance</source>
        <translation>让论文的 CEM 自适应其方差</translation>
    </message>
    <message>
        <source>Experiments that a conventional heuristic picks before the network takes over</source>
        <translation>网络接管前由常规启发式选择的实验次数</translation>
    </message>
    <message>
        <source>The heuristic of the warm-up</source>
        <translation>预热所用的启发式</translation>
    </message>
    <message>
        <source>Go on from the last checkpoint</source>
        <translation>从上一个检查点继续</translation>
    </message>
    <message>
        <source>Log each validation to standard error</source>
        <translation>将每次验证记录到标准错误</translation>
    </message>
    <message>
        <source>unknown key.</source>
        <translation>未知的键。</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>must be finite</source>
        <translation>必须是有限值</translation>
    </message>
    <message>
        <source>must be positive, but is %1</source>
        <translation>必须为正，实际为 %1</translation>
    </message>
    <message>
        <source>must not be negative, but is %1</source>
        <translation>不得为负，实际为 %1</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>the prior is empty: the highest value must be above the lowest</source>
        <translation>先验为空：最大值必须高于最小值</translation>
    </message>
    <message>
        <source>lies more than three standard deviations outside the range</source>
        <translation>超出范围三个标准差以上</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is too large or too small</source>
        <translation>&apos;%1&apos; 过大或过小</translation>
    </message>
    <message>
        <source>leaves no time that can be set, given the shortest time and the clock step</source>
        <translation>在最短时间和时钟步长下没有可设置的时间</translation>
    </message>
    <message>
        <source>one of the weights must be positive</source>
        <translation>至少一个权重必须为正</translation>
    </message>
    <message>
        <source>With a standard deviation, the centre of a normal prior. Leave both empty for a uniform one.</source>
        <translation>与标准差一起给出正态先验的中心。两者留空则为均匀先验。</translation>
    </message>
    <message>
        <source>The standard deviation of a normal prior, which is cut to the range.</source>
        <translation>正态先验的标准差，先验会截断到该范围。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Shown in results and stored in policies.</source>
        <translation>显示在结果中并保存在策略里。</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>A note for people; it changes nothing.</source>
        <translation>供人阅读的备注，不影响任何结果。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>The lowest possible frequency, such as 0 or 1 MHz.</source>
        <translation>可能的最低频率，如 0 或 1 MHz。</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>The highest possible frequency. Hz count turns; rad/s and bare numbers are angular.</source>
        <translation>可能的最高频率。Hz 按周计；rad/s 和纯数字为角频率。</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>The coherence time, such as 20 us; inf for no decay; unknown to estimate 1/T2 too.</source>
        <translation>相干时间，如 20 us；inf 表示无衰减；unknown 表示同时估计 1/T2。</translation>
    </message>
    <message>
        <source>Decay exponent</source>
        <translation>衰减指数</translation>
    </message>
    <message>
        <source>The n of the contrast exp(−(t/T2)^n): 1 for white noise, 2 for slow noise.</source>
        <translation>对比度 exp(−(t/T2)^n) 中的 n：白噪声为 1，慢噪声为 2。</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>漂移</translation>
    </message>
    <message>
        <source>How far the frequency wanders (one standard deviation) within the drift time.</source>
        <translation>频率在漂移时间内的游走幅度（一个标准差）。</translation>
    </message>
    <message>
        <source>Drift time</source>
        <translation>漂移时间</translation>
    </message>
    <message>
        <source>The time over which the drift is stated.</source>
        <translation>漂移所对应的时间。</translation>
    </message>
    <message>
        <source>The lowest possible 1/T2, such as 0.09 or 0.05 /us.</source>
        <translation>可能的最小 1/T2，如 0.09 或 0.05 /us。</translation>
    </message>
    <message>
        <source>The highest possible 1/T2.</source>
        <translation>可能的最大 1/T2。</translation>
    </message>
    <message>
        <source>Weight of ω</source>
        <translation>ω 的权重</translation>
    </message>
    <message>
        <source>The factor on the frequency&apos;s variance in the risk.</source>
        <translation>风险中频率方差的系数。</translation>
    </message>
    <message>
        <source>Weight of 1/T2</source>
        <translation>1/T2 的权重</translation>
    </message>
    <message>
        <source>The factor on the decay rate&apos;s variance in the risk.</source>
        <translation>风险中衰减率方差的系数。</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>实验次数</translation>
    </message>
    <message>
        <source>An episode ends after this many experiments.</source>
        <translation>回合在这么多次实验后结束。</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>总时间</translation>
    </message>
    <message>
        <source>An episode ends when this time is spent; inf if only experiments count.</source>
        <translation>用完此时间后回合结束；只计实验次数时填 inf。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Projective shots give 0 or 1; photon counting gives a Poisson number.</source>
        <translation>投影测量得到 0 或 1；光子计数得到泊松分布的数。</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>Repetitions with the same settings that make one experiment.</source>
        <translation>构成一次实验的相同设置的重复次数。</translation>
    </message>
    <message>
        <source>Phase control</source>
        <translation>相位控制</translation>
    </message>
    <message>
        <source>Whether the phase φ in cos(ωt + φ) can be chosen for each experiment.</source>
        <translation>每次实验能否选择 cos(ωt + φ) 中的相位 φ。</translation>
    </message>
    <message>
        <source>Dead time per shot</source>
        <translation>每次死时间</translation>
    </message>
    <message>
        <source>Preparation and readout, charged to the budget for every shot.</source>
        <translation>制备和读出，每次重复都计入预算。</translation>
    </message>
    <message>
        <source>Charge t per shot</source>
        <translation>每次都计 t</translation>
    </message>
    <message>
        <source>Charge the precession time for every shot, not once per experiment.</source>
        <translation>每次重复都计入进动时间，而非每次实验计一次。</translation>
    </message>
    <message>
        <source>Shortest time</source>
        <translation>最短时间</translation>
    </message>
    <message>
        <source>The shortest precession time that the controller can set.</source>
        <translation>控制器可设置的最短进动时间。</translation>
    </message>
    <message>
        <source>Longest time</source>
        <translation>最长时间</translation>
    </message>
    <message>
        <source>The longest precession time that the controller can set.</source>
        <translation>控制器可设置的最长进动时间。</translation>
    </message>
    <message>
        <source>Clock step</source>
        <translation>时钟步长</translation>
    </message>
    <message>
        <source>Times are whole multiples of this, such as 2 ns; 0 for any time.</source>
        <translation>时间为其整数倍，如 2 ns；0 表示任意时间。</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>The size of the particle filter. The grid engine ignores it.</source>
        <translation>粒子滤波器的规模。网格引擎不使用它。</translation>
    </message>
    <message>
        <source>the truth %1 lies outside the prior, which runs from %2 to %3</source>
        <translation>真值 %1 不在先验范围 %2 到 %3 内</translation>
    </message>
    <message>
        <source>information limit</source>
        <translation>信息下限</translation>
    </message>
    <message>
        <source>Cramér–Rao estimate</source>
        <translation>Cramér–Rao 估计</translation>
    </message>
    <message>
        <source>quantum limit</source>
        <translation>量子极限</translation>
    </message>
    <message>
        <source>Van Trees limit</source>
        <translation>Van Trees 下限</translation>
    </message>
    <message>
        <source>the number of episodes must lie between 1 and %1, but is %2</source>
        <translation>回合数必须在 1 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>no fringe within the prior&apos;s range stands out from the noise</source>
        <translation>先验范围内没有明显高于噪声的条纹</translation>
    </message>
    <message>
        <source>an analogue signal is fitted on the grid only</source>
        <translation>模拟信号只能在网格上拟合</translation>
    </message>
    <message>
        <source>the model does not fit the data, so the uncertainty cannot be trusted. Check the time unit, the prior&apos;s range, T2 and the readout.</source>
        <translation>模型与数据不符，不确定度不可信。请检查时间单位、先验范围、T2 和读出。</translation>
    </message>
    <message>
        <source>the heuristic chose a time that is not a number</source>
        <translation>启发式选择的时间不是数字</translation>
    </message>
    <message>
        <source>the policy was trained on &apos;%1&apos;, and its inputs do not fit &apos;%2&apos;</source>
        <translation>该策略在 &apos;%1&apos; 上训练，其输入不适用于 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the policy was trained on &apos;%1&apos;, whose settings differ from these; it may do poorly</source>
        <translation>该策略在设置不同的 &apos;%1&apos; 上训练，效果可能较差</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot serve as a warm-up. %2</source>
        <translation>&apos;%1&apos; 不能用于预热。%2</translation>
    </message>
    <message>
        <source>the fringe at time %1 is too fine for the grid; check the time, narrow the prior or use the engine smc</source>
        <translation>时间 %1 处的条纹对网格而言过细；请检查时间、缩小先验或使用 smc 引擎</translation>
    </message>
    <message>
        <source>the number of particles must lie between 2 and %1, but is %2</source>
        <translation>粒子数必须在 2 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>the likelihood of this experiment is not a number</source>
        <translation>此实验的似然不是数字</translation>
    </message>
    <message>
        <source>a drifting frequency needs the engine smc, without Metropolis moves</source>
        <translation>频率漂移需要 smc 引擎，且不能使用 Metropolis 移动</translation>
    </message>
    <message>
        <source>a sweep needs at least 8 different times</source>
        <translation>扫描至少需要 8 个不同的时间</translation>
    </message>
    <message>
        <source>the signal is constant, so there is no fringe to fit</source>
        <translation>信号恒定，没有可拟合的条纹</translation>
    </message>
    <message>
        <source>the sweep spans too many fringes of the prior&apos;s range; check the time unit, or narrow the prior</source>
        <translation>扫描在先验范围内跨越的条纹过多；请检查时间单位或缩小先验</translation>
    </message>
    <message>
        <source>Tries many times on the posterior and takes the most promising</source>
        <translation>在后验上尝试多个时间并选取最有希望的</translation>
    </message>
    <message>
        <source>Times that grow by 9/8 with each experiment</source>
        <translation>每次实验增长为 9/8 倍的时间</translation>
    </message>
    <message>
        <source>The inverse of the posterior&apos;s standard deviation</source>
        <translation>后验标准差的倒数</translation>
    </message>
    <message>
        <source>Particle guess: the inverse distance of two draws from the posterior</source>
        <translation>粒子猜测：两个后验样本距离的倒数</translation>
    </message>
    <message>
        <source>The inverse of σ + 1/T2</source>
        <translation>σ + 1/T2 的倒数</translation>
    </message>
    <message>
        <source>The usual linear scan of times, repeated</source>
        <translation>常用的线性时间扫描，反复进行</translation>
    </message>
    <message>
        <source>A schedule optimised beforehand, which ignores the outcomes</source>
        <translation>预先优化、不考虑结果的时间表</translation>
    </message>
    <message>
        <source>The best shipped policy: a network that guides a look-ahead</source>
        <translation>最优的内置策略：引导前瞻搜索的网络</translation>
    </message>
    <message>
        <source>The shipped network that decides in a microsecond and can be exported</source>
        <translation>一微秒内作出决定且可导出的内置网络</translation>
    </message>
    <message>
        <source>no policy ships for &apos;%1&apos;; train one, or use lookahead</source>
        <translation>&apos;%1&apos; 没有内置策略；请训练一个或使用 lookahead</translation>
    </message>
    <message>
        <source>the power in &apos;%1&apos; must be a number between 0.05 and 4</source>
        <translation>&apos;%1&apos; 中的幂必须是 0.05 到 4 之间的数</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a heuristic nor a policy file. %2</source>
        <translation>&apos;%1&apos; 既不是启发式也不是策略文件。%2</translation>
    </message>
    <message>
        <source>its parts do not fit together</source>
        <translation>各部分互不匹配</translation>
    </message>
    <message>
        <source>the checkpoint belongs to a training with %1</source>
        <translation>该检查点属于使用 %1 的训练</translation>
    </message>
    <message>
        <source>the checkpoint belongs to another environment</source>
        <translation>该检查点属于另一个环境</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation>&apos;%1&apos; 出现了两次</translation>
    </message>
    <message>
        <source>must be a number, a text, true or false</source>
        <translation>必须是数字、文本、true 或 false</translation>
    </message>
    <message>
        <source>%1: the file has more than the limit of %2 dots</source>
        <translation>%1：文件中的点号超过 %2 个的上限</translation>
    </message>
    <message>
        <source>%1:%2: not valid TOML (%3)</source>
        <translation>%1:%2：不是有效的 TOML（%3）</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a built-in environment nor a file. %2</source>
        <translation>&apos;%1&apos; 既不是内置环境也不是文件。%2</translation>
    </message>
    <message>
        <source>A guided policy cannot be exported, because it searches the whole posterior for each experiment. Run it with &apos;larmor-cli serve&apos;, or export a fast policy.</source>
        <translation>引导型策略无法导出，因为它每次实验都要搜索整个后验。请用 &apos;larmor-cli serve&apos; 运行，或导出快速策略。</translation>
    </message>
    <message>
        <source>A policy with a warm-up cannot be exported, because its first experiments are not the network&apos;s. Run it with &apos;larmor-cli serve&apos;.</source>
        <translation>带预热的策略无法导出，因为最初的实验不由网络决定。请用 &apos;larmor-cli serve&apos; 运行。</translation>
    </message>
    <message>
        <source>A policy from the paper recipe cannot go into a C header. Use TorchScript or ONNX, or export a fast policy.</source>
        <translation>按论文方案训练的策略无法写入 C 头文件。请使用 TorchScript 或 ONNX，或导出快速策略。</translation>
    </message>
    <message>
        <source>The C header&apos;s grid cannot follow a drifting frequency. Use TorchScript or ONNX, or &apos;larmor-cli serve&apos;.</source>
        <translation>C 头文件的网格无法跟踪漂移的频率。请使用 TorchScript、ONNX 或 &apos;larmor-cli serve&apos;。</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: it is not a regular file</source>
        <translation>无法写入 &apos;%1&apos;：它不是普通文件</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>无法写入 &apos;%1&apos;：%2</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>文件名为空</translation>
    </message>
    <message>
        <source>cannot read &apos;%1&apos;: %2</source>
        <translation>无法读取 &apos;%1&apos;：%2</translation>
    </message>
    <message>
        <source>%1: the file is larger than the limit of %2 KiB</source>
        <translation>%1：文件超过 %2 KiB 的上限</translation>
    </message>
    <message>
        <source>this is version %1 of the format %2, from a newer Larmor; this one reads up to version %3</source>
        <translation>这是格式 %2 的第 %1 版，来自更新的 Larmor；本程序最多读取第 %3 版</translation>
    </message>
    <message>
        <source>there are more than %1 entries</source>
        <translation>条目超过 %1 个</translation>
    </message>
    <message>
        <source>not valid JSON, or cut short (%1)</source>
        <translation>不是有效的 JSON，或已被截断（%1）</translation>
    </message>
    <message>
        <source>nested deeper than the limit of %1</source>
        <translation>嵌套深度超过 %1 层的上限</translation>
    </message>
    <message>
        <source>this is not a %1 file</source>
        <translation>这不是 %1 文件</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>必须是对象</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>必须是列表</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>必须是文本</translation>
    </message>
    <message>
        <source>another process is writing to &apos;%1&apos;</source>
        <translation>另一个进程正在写入 &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; already holds data; give --resume to go on with it, or choose another name</source>
        <translation>&apos;%1&apos; 已有数据；请加 --resume 继续，或另选名称</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be resumed: its first line is not &apos;%2&apos;</source>
        <translation>无法续用 &apos;%1&apos;：其首行不是 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>must name the inputs and the outputs</source>
        <translation>必须给出输入和输出</translation>
    </message>
    <message>
        <source>has %1 entries where %2 are needed</source>
        <translation>有 %1 个条目，但需要 %2 个</translation>
    </message>
    <message>
        <source>are not those of this kind of policy</source>
        <translation>与此类策略的不符</translation>
    </message>
    <message>
        <source>must have %1 inputs and %2 actions</source>
        <translation>必须有 %1 个输入和 %2 个动作</translation>
    </message>
    <message>
        <source>line %1 is longer than the limit of %2 bytes</source>
        <translation>第 %1 行超过 %2 字节的上限</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 lines</source>
        <translation>文件超过 %1 行的上限</translation>
    </message>
    <message>
        <source>the column &apos;%1&apos; is not used</source>
        <translation>未使用列 &apos;%1&apos;</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>a quote is not closed</source>
        <translation>引号未闭合</translation>
    </message>
    <message>
        <source>there are %1 values where the header has %2</source>
        <translation>有 %1 个值，而表头有 %2 个</translation>
    </message>
    <message>
        <source>the times have no unit; write one in the header, as in &apos;time (ns)&apos;, or give --time-unit</source>
        <translation>时间没有单位；请在表头中写明（如 &apos;time (ns)&apos;），或给出 --time-unit</translation>
    </message>
    <message>
        <source>the header says that the times are in %1, but --time-unit says %2</source>
        <translation>表头表明时间单位为 %1，但 --time-unit 为 %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a unit of this quantity; use one of %2</source>
        <translation>&apos;%1&apos; 不是此物理量的单位；请使用 %2 之一</translation>
    </message>
    <message>
        <source>&apos;%1&apos; could have a decimal mark or grouped thousands; give --decimal point or --decimal comma</source>
        <translation>&apos;%1&apos; 中可能是小数点或千位分隔符；请给出 --decimal point 或 --decimal comma</translation>
    </message>
    <message>
        <source>column %1 is empty</source>
        <translation>第 %1 列为空</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>&apos;%1&apos; 不是数字</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number</source>
        <translation>&apos;%1&apos; 不是整数</translation>
    </message>
    <message>
        <source>the file does not say how many shots each row counts; add a column &apos;shots&apos;, or give --shots</source>
        <translation>文件未说明每行的重复次数；请添加 &apos;shots&apos; 列或给出 --shots</translation>
    </message>
    <message>
        <source>the errors must all be positive, or all be 0</source>
        <translation>误差必须全为正或全为 0</translation>
    </message>
    <message>
        <source>no header names a column of times and one of results, as in &apos;time,shots,ones&apos; or &apos;time (ns),signal&apos;; add one, or name the columns with --columns</source>
        <translation>没有表头给出时间列和结果列（如 &apos;time,shots,ones&apos; 或 &apos;time (ns),signal&apos;）；请添加表头，或用 --columns 指明各列</translation>
    </message>
    <message>
        <source>--columns must name time, and one of ones, outcome and signal</source>
        <translation>--columns 必须包含 time，以及 ones、outcome、signal 之一</translation>
    </message>
    <message>
        <source>no line has the %1 columns that --columns names</source>
        <translation>没有任何行具有 --columns 指定的 %1 列</translation>
    </message>
    <message>
        <source>line %1: several columns could hold the same thing; say which with --columns, such as time,skip,signal</source>
        <translation>第 %1 行：多列可能含义相同；请用 --columns 指明，如 time,skip,signal</translation>
    </message>
    <message>
        <source>the environment has no phase control</source>
        <translation>该环境没有相位控制</translation>
    </message>
    <message>
        <source>95% region: within %1 and %2</source>
        <translation>95% 区域：位于 %1 与 %2 之内</translation>
    </message>
    <message>
        <source>95% region: %1 intervals within %2</source>
        <translation>95% 区域：%2 内的 %1 个区间</translation>
    </message>
    <message>
        <source>95% region: %1</source>
        <translation>95% 区域：%1</translation>
    </message>
    <message>
        <source>with %1 the filter is overconfident: the true squared error is %2 times the risk. Use the grid, more particles or Metropolis moves.</source>
        <translation>使用 %1 时滤波器过于自信：真实平方误差是风险的 %2 倍。请使用网格、更多粒子或 Metropolis 移动。</translation>
    </message>
    <message>
        <source>%1 chose %2 of its %3 times so long that no grid resolves the fringe; those outcomes were left out.</source>
        <translation>%1 的 %3 个时间中有 %2 个过长，网格无法分辨条纹；这些结果已被略去。</translation>
    </message>
    <message>
        <source>the truth needs %1 value(s) here, separated by a comma</source>
        <translation>此处真值需要 %1 个数，以逗号分隔</translation>
    </message>
    <message>
        <source>the workspace is too large to be saved; compare fewer episodes, or delete policies</source>
        <translation>工作区过大，无法保存；请减少回合数或删除策略</translation>
    </message>
    <message>
        <source>the time must lie between 0 and %1, but is %2</source>
        <translation>时间必须在 0 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>the phase %1 is out of range</source>
        <translation>相位 %1 超出范围</translation>
    </message>
    <message>
        <source>shots must lie between 1 and %1, but is %2</source>
        <translation>shots 必须在 1 到 %1 之间，实际为 %2</translation>
    </message>
    <message>
        <source>ones must not be negative, but is %1</source>
        <translation>ones 不得为负，实际为 %1</translation>
    </message>
    <message>
        <source>ones (%1) is above shots (%2)</source>
        <translation>ones（%1）大于 shots（%2）</translation>
    </message>
    <message>
        <source>this outcome is impossible at time 0; if the readout makes errors, set them in the environment</source>
        <translation>时间为 0 时不可能出现此结果；若读出有误差，请在环境中设置</translation>
    </message>
    <message>
        <source>Bright rate</source>
        <translation>亮态计数率</translation>
    </message>
    <message>
        <source>Mean photons per shot in state 0.</source>
        <translation>状态 0 下每次的平均光子数。</translation>
    </message>
    <message>
        <source>Dark rate</source>
        <translation>暗态计数率</translation>
    </message>
    <message>
        <source>Mean photons per shot in state 1.</source>
        <translation>状态 1 下每次的平均光子数。</translation>
    </message>
    <message>
        <source>Error on 0</source>
        <translation>0 的误读率</translation>
    </message>
    <message>
        <source>The probability of reading 1 when the qubit is in state 0.</source>
        <translation>量子比特处于状态 0 时读出 1 的概率。</translation>
    </message>
    <message>
        <source>Error on 1</source>
        <translation>1 的误读率</translation>
    </message>
    <message>
        <source>The probability of reading 0 when the qubit is in state 1.</source>
        <translation>量子比特处于状态 1 时读出 0 的概率。</translation>
    </message>
    <message>
        <source>error0 and error1 must add up to less than 1</source>
        <translation>error0 与 error1 之和必须小于 1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds another study (scale %2, seed %3, %4); choose a new directory</source>
        <translation>&apos;%1&apos; 中是另一项研究（规模 %2，种子 %3，%4）；请选择新目录</translation>
    </message>
    <message>
        <source>the task %1 has not finished; run the study again to finish it</source>
        <translation>任务 %1 尚未完成；请再次运行研究以完成它</translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation>您是指 &apos;%1&apos; 吗？</translation>
    </message>
    <message>
        <source>The choices are: %1.</source>
        <translation>可选项：%1。</translation>
    </message>
    <message>
        <source>cannot load the training module: %1</source>
        <translation>无法加载训练模块：%1</translation>
    </message>
    <message>
        <source>iterations, minutes, runs and warm-up must not be negative</source>
        <translation>迭代次数、分钟数、轮次和预热不得为负</translation>
    </message>
    <message>
        <source>the warm-up leaves no experiment to the network</source>
        <translation>预热没有给网络留下任何实验</translation>
    </message>
    <message>
        <source>the paper recipe has no guided policies</source>
        <translation>论文方案没有引导型策略</translation>
    </message>
    <message>
        <source>only TRPO that starts from a new network can imitate a teacher</source>
        <translation>只有从新网络开始的 TRPO 才能模仿教师</translation>
    </message>
    <message>
        <source>the policy to start from was made with the other recipe</source>
        <translation>起始策略是用另一种方案训练的</translation>
    </message>
    <message>
        <source>a guided policy starts as lookahead, and can have no other teacher</source>
        <translation>引导型策略以 lookahead 为起点，不能有其他教师</translation>
    </message>
    <message>
        <source>%1 reaches the final risk of %2 with %3% of the budget.</source>
        <translation>%1 只用 %3% 的预算即达到 %2 的最终风险。</translation>
    </message>
    <message>
        <source>line %1 is in an unknown encoding; save the file as UTF-8</source>
        <translation>第 %1 行的编码未知；请将文件保存为 UTF-8</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds an unfinished training; give --resume to go on with it, or delete it</source>
        <translation>&apos;%1&apos; 中有未完成的训练；请加 --resume 继续，或将其删除</translation>
    </message>
    <message>
        <source>stopped before anything was learned; &apos;%1&apos; is unchanged</source>
        <translation>尚未学到任何内容即已停止；&apos;%1&apos; 保持不变</translation>
    </message>
    <message>
        <source>The risk includes the variance of 1/T2.</source>
        <translation>风险包含 1/T2 的方差。</translation>
    </message>
    <message>
        <source>applies only with %1 = &quot;%2&quot;</source>
        <translation>仅在 %1 = &quot;%2&quot; 时适用</translation>
    </message>
    <message>
        <source>needs a unit, since omega.max has one</source>
        <translation>需要单位，因为 omega.max 带有单位</translation>
    </message>
    <message>
        <source>has a unit, but omega.max has none</source>
        <translation>带有单位，但 omega.max 没有</translation>
    </message>
    <message>
        <source>is missing: an unknown T2 needs a range for 1/T2</source>
        <translation>缺失：T2 未知时需要给出 1/T2 的范围</translation>
    </message>
    <message>
        <source>%1:%2: a quantity with a unit needs quotes, as in &quot;20 us&quot;</source>
        <translation>%1:%2：带单位的量需要加引号，例如 &quot;20 us&quot;</translation>
    </message>
    <message>
        <source>this is not a text file; save a spreadsheet as CSV first</source>
        <translation>这不是文本文件；请先将电子表格另存为 CSV</translation>
    </message>
    <message>
        <source>the times are in %1, but the environment has no units; choose one that has, such as transmon, or set the time unit to none (--time-unit none)</source>
        <translation>时间的单位是 %1，但环境没有单位；请选择带单位的环境（如 transmon），或将时间单位设为 none（--time-unit none）</translation>
    </message>
    <message>
        <source>the prior holds both ω and −ω, which look alike without phase control.</source>
        <translation>先验同时包含 ω 和 −ω，没有相位控制时无法区分二者。</translation>
    </message>
    <message>
        <source>the total time is shorter than one experiment, which takes at least %1.</source>
        <translation>总时间短于一次实验，而一次实验至少需要 %1。</translation>
    </message>
    <message>
        <source>a bare number is in rad/s; write the truth with its unit, as in &apos;%1 %2&apos;</source>
        <translation>不带单位的数字按 rad/s 计；请为真值写上单位，例如 &apos;%1 %2&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a decimal point instead of the comma</source>
        <translation>&apos;%1&apos; 应使用小数点而不是逗号</translation>
    </message>
    <message>
        <source>How resampled particles move: by Liu–West fitted to the modes (the default), by the paper&apos;s Liu–West, or by exact Metropolis steps</source>
        <translation>重采样后粒子的移动方式：按峰宽调整的 Liu–West（默认）、论文中的 Liu–West，或精确的 Metropolis 步</translation>
    </message>
    <message>
        <source>only the engine smc has a kernel to choose</source>
        <translation>只有 smc 引擎可以选择核</translation>
    </message>
    <message>
        <source>a policy file holds its own environment; leave out --environment</source>
        <translation>策略文件自带环境；请去掉 --environment</translation>
    </message>
    <message>
        <source>%1 lies at an end of the prior&apos;s range, and the true value may lie outside it</source>
        <translation>%1 位于先验范围的边缘，真值可能在范围之外</translation>
    </message>
    <message>
        <source>experiments left out because their fringes are too fine for the grid: %1. The fit is not checked. Narrow the prior or use the engine smc.</source>
        <translation>因条纹对网格过细而被略去的实验数：%1。未检查拟合情况。请缩小先验范围或使用 smc 引擎。</translation>
    </message>
    <message>
        <source>the fit of an analogue signal ignores drift</source>
        <translation>模拟信号的拟合不考虑漂移</translation>
    </message>
    <message>
        <source>writing &apos;%1&apos; would replace a file that this command reads</source>
        <translation>写入 &apos;%1&apos; 会覆盖此命令要读取的文件</translation>
    </message>
    <message>
        <source>the times have no unit, and are read as seconds</source>
        <translation>时间没有单位，按秒读取</translation>
    </message>
    <message>
        <source>the row has %1 shots, but --shots says %2</source>
        <translation>该行有 %1 次测量，但 --shots 为 %2</translation>
    </message>
    <message>
        <source>line %1 has numbers above the header in line %2; put a # before it if it holds no data</source>
        <translation>第 %1 行在第 %2 行的表头之前含有数字；若它不是数据，请在行首加 #</translation>
    </message>
    <message>
        <source>bright must be above dark</source>
        <translation>bright 必须大于 dark</translation>
    </message>
    <message>
        <source>the clock step is too long to tell all frequencies of the prior apart. Is the range that of the detuning?</source>
        <translation>时钟步长过长，无法区分先验内的所有频率。该范围是失谐的范围吗？</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Evaluate the ticked heuristics</source>
        <translation>评估勾选的启发式</translation>
    </message>
    <message>
        <source>Open the worst episode</source>
        <translation>打开最差回合</translation>
    </message>
    <message>
        <source>Step through the selected heuristic&apos;s worst episode</source>
        <translation>逐步查看所选启发式的最差回合</translation>
    </message>
    <message>
        <source>Bayes risk</source>
        <translation>贝叶斯风险</translation>
    </message>
    <message>
        <source>Chosen times</source>
        <translation>所选时间</translation>
    </message>
    <message>
        <source>Final risks; click to open an episode</source>
        <translation>最终风险；点击打开回合</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic.</source>
        <translation>每个启发式模拟的估计次数。</translation>
    </message>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Tick some heuristics on the Compare page.</source>
        <translation>请在“比较”页勾选启发式。</translation>
    </message>
    <message>
        <source>Press Compare.</source>
        <translation>请按“比较”。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Details appear with the first result.</source>
        <translation>得到第一个结果后显示详情。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::DataPage</name>
    <message>
        <source>How to read it…</source>
        <translation>读取方式…</translation>
    </message>
    <message>
        <source>Set the time unit, the decimal mark and the columns</source>
        <translation>设置时间单位、小数点符号和各列</translation>
    </message>
    <message>
        <source>The data and the best fringe</source>
        <translation>数据与最佳拟合条纹</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Open a record…</source>
        <translation>打开记录…</translation>
    </message>
    <message>
        <source>A table of counts, single shots or an analogue signal</source>
        <translation>包含计数、单次结果或模拟信号的表格</translation>
    </message>
    <message>
        <source>Show an example</source>
        <translation>显示示例</translation>
    </message>
    <message>
        <source>Switch to the transmon, and open a simulated sweep</source>
        <translation>切换到 transmon 并打开模拟的扫描</translation>
    </message>
    <message>
        <source>The environment supplies the prior, T2 and the readout.</source>
        <translation>先验、T2 和读出由环境给出。</translation>
    </message>
    <message>
        <source>Open record</source>
        <translation>打开记录</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Press Open a record, or drop a file here.</source>
        <translation>请按“打开记录”，或将文件拖到此处。</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Experiments: %1</source>
        <translation>实验次数：%1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Document</name>
    <message>
        <source>A policy from your library</source>
        <translation>您的策略库中的策略</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EngineForm</name>
    <message>
        <source>Exact grid</source>
        <translation>精确网格</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Particles, Metropolis</source>
        <translation>粒子，Metropolis</translation>
    </message>
    <message>
        <source>default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>The grid is exact and quicker. Particles are the paper&apos;s method, and are always used if the frequency drifts.</source>
        <translation>网格精确且更快。粒子是论文的方法，频率漂移时总是使用粒子。</translation>
    </message>
    <message>
        <source>How many particles; by default the environment&apos;s number.</source>
        <translation>粒子数；默认为环境中的数目。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>The same seed gives the same random numbers.</source>
        <translation>相同的种子产生相同的随机数。</translation>
    </message>
    <message>
        <source>Particles, as in the paper</source>
        <translation>粒子，同论文</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EnvironmentPage</name>
    <message>
        <source>The Ramsey fringe at two possible frequencies</source>
        <translation>两个可能频率下的 Ramsey 条纹</translation>
    </message>
    <message>
        <source>The prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Open an environment file</source>
        <translation>打开环境文件</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the environment as a file that larmor-cli reads too</source>
        <translation>将环境保存为 larmor-cli 也能读取的文件</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Undo the last change of the environment</source>
        <translation>撤销对环境的上一次更改</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Redo the change</source>
        <translation>重做该更改</translation>
    </message>
    <message>
        <source>Open environment</source>
        <translation>打开环境</translation>
    </message>
    <message>
        <source>Not applied yet. %1</source>
        <translation>尚未应用。%1</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>No limit is known for a drifting frequency.</source>
        <translation>频率漂移时没有已知的下限。</translation>
    </message>
    <message>
        <source>Save environment</source>
        <translation>保存环境</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePage</name>
    <message>
        <source>Discard the outcomes that you typed?</source>
        <translation>要丢弃您输入的结果吗？</translation>
    </message>
    <message>
        <source>Type the outcome as a whole number.</source>
        <translation>请以整数输入结果。</translation>
    </message>
    <message>
        <source>Save record</source>
        <translation>保存记录</translation>
    </message>
    <message>
        <source>Shots: %1, phase: %2 rad</source>
        <translation>重复次数：%1，相位：%2 rad</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>Tick a heuristic, or draw a new truth.</source>
        <translation>请勾选启发式，或抽取新的真值。</translation>
    </message>
    <message>
        <source>Posterior with %1</source>
        <translation>%1 的后验</translation>
    </message>
    <message>
        <source>%1, just resampled</source>
        <translation>%1，刚刚重采样</translation>
    </message>
    <message>
        <source>Type in real outcomes</source>
        <translation>输入真实结果</translation>
    </message>
    <message>
        <source>Zoom in as it narrows</source>
        <translation>随收窄自动放大</translation>
    </message>
    <message>
        <source>Hull and ellipses</source>
        <translation>凸包和椭圆</translation>
    </message>
    <message>
        <source>Draw a new truth</source>
        <translation>抽取新的真值</translation>
    </message>
    <message>
        <source>Start another episode with a truth from the prior</source>
        <translation>用取自先验的真值开始另一回合</translation>
    </message>
    <message>
        <source>Expected gain of the next time</source>
        <translation>下一时间的预期收益</translation>
    </message>
    <message>
        <source>Times and outcomes</source>
        <translation>时间与结果</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>到开头</translation>
    </message>
    <message>
        <source>One experiment back</source>
        <translation>后退一次实验</translation>
    </message>
    <message>
        <source>One experiment on</source>
        <translation>前进一次实验</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>到结尾</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>Experiments a second while playing (P plays and pauses)</source>
        <translation>播放时每秒的实验次数（P 键播放或暂停）</translation>
    </message>
    <message>
        <source>experiment %1 of %2</source>
        <translation>第 %1 次实验，共 %2 次</translation>
    </message>
    <message>
        <source>The true frequency. Type one and press Enter.</source>
        <translation>真实频率。输入后按回车。</translation>
    </message>
    <message>
        <source>The true decay rate. Type one and press Enter.</source>
        <translation>真实衰减率。输入后按回车。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Overrides the first heuristic&apos;s next time. A click in the gain plot fills it in.</source>
        <translation>替换第一个启发式的下一时间。点击收益图即可填入。</translation>
    </message>
    <message>
        <source>Ones</source>
        <translation>1 的次数</translation>
    </message>
    <message>
        <source>How many shots gave outcome 1, or how many photons came.</source>
        <translation>得到结果 1 的次数，或收到的光子数。</translation>
    </message>
    <message>
        <source>Do this experiment</source>
        <translation>执行此实验</translation>
    </message>
    <message>
        <source>Replaces the rest of the episode</source>
        <translation>将替换回合的剩余部分</translation>
    </message>
    <message>
        <source>Save the record…</source>
        <translation>保存记录…</translation>
    </message>
    <message>
        <source>Save the first heuristic&apos;s experiments as CSV</source>
        <translation>将第一个启发式的实验保存为 CSV</translation>
    </message>
    <message>
        <source>Nothing is simulated: run each proposed experiment, and type its outcome.</source>
        <translation>不做任何模拟：请执行每个建议的实验并输入其结果。</translation>
    </message>
    <message>
        <source>Keep the 95% region and the truth in view.</source>
        <translation>使 95% 区域和真值保持可见。</translation>
    </message>
    <message>
        <source>The region&apos;s convex hull, the ellipse around that, and the covariance ellipse.</source>
        <translation>区域的凸包、其外接椭圆以及协方差椭圆。</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排比较</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Next experiment</source>
        <translation>下一次实验</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Discard the outcomes that you typed after this point?</source>
        <translation>要丢弃此处之后输入的结果吗？</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, but their times now mean something else: only one of the two environments has units. Edit → Undo goes back.</source>
        <translation>已保留您输入的结果，但其时间的含义已改变：两个环境中只有一个带单位。可用“编辑 → 撤销”返回。</translation>
    </message>
    <message>
        <source>The outcomes that you typed are kept, and read with the new environment.</source>
        <translation>已保留您输入的结果，并按新环境解读。</translation>
    </message>
    <message>
        <source>The budget is spent, but you can go on.</source>
        <translation>预算已用完，但仍可继续。</translation>
    </message>
    <message>
        <source>without the times that you set</source>
        <translation>不含您手动设定的时间</translation>
    </message>
    <message>
        <source>For %1, on the left.</source>
        <translation>适用于左侧的 %1。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::EpisodePlayer</name>
    <message>
        <source>experiment %1 of %2</source>
        <translation>第 %1 次实验，共 %2 次</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Play or pause the episode</source>
        <translation>播放或暂停回合</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
</context>
<context>
    <name>larmor::ui::HeuristicList</name>
    <message>
        <source>Heuristics</source>
        <translation>启发式</translation>
    </message>
</context>
<context>
    <name>larmor::ui::JobBar</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stop this work</source>
        <translation>停止此工作</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1，剩余 %2</translation>
    </message>
</context>
<context>
    <name>larmor::ui::LibraryPanel</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>See how the policy was made</source>
        <translation>查看策略的生成方式</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Give the policy another name</source>
        <translation>为策略另取名称</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove the policy from the library</source>
        <translation>从库中移除该策略</translation>
    </message>
    <message>
        <source>Policy library</source>
        <translation>策略库</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Add a policy file to the library</source>
        <translation>将策略文件加入库中</translation>
    </message>
    <message>
        <source>Import policy</source>
        <translation>导入策略</translation>
    </message>
    <message>
        <source>Rename policy</source>
        <translation>重命名策略</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Write the policy to a file for the laboratory</source>
        <translation>将策略写入供实验室使用的文件</translation>
    </message>
    <message>
        <source>C header, with its own posterior…</source>
        <translation>C 头文件，自带后验…</translation>
    </message>
    <message>
        <source>Larmor policy file, for larmor-cli serve…</source>
        <translation>Larmor 策略文件，供 larmor-cli serve 使用…</translation>
    </message>
    <message>
        <source>Copy the export command</source>
        <translation>复制导出命令</translation>
    </message>
    <message>
        <source>Delete &apos;%1&apos;? This cannot be undone.</source>
        <translation>删除 &apos;%1&apos;？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Made by:
%1

Iteration %2, after %3. Layers: %4.

Environment:
%5</source>
        <translation>生成命令：
%1

第 %2 次迭代，用时 %3。各层：%4。

环境：
%5</translation>
    </message>
    <message>
        <source>Export policy</source>
        <translation>导出策略</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>%1, other settings</source>
        <translation>%1，设置不同</translation>
    </message>
</context>
<context>
    <name>larmor::ui::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Episode</source>
        <translation>回合</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>The sensor and the budget that all pages work on</source>
        <translation>所有页面共用的传感器和预算</translation>
    </message>
    <message>
        <source>Copy as command</source>
        <translation>复制为命令</translation>
    </message>
    <message>
        <source>Copy the larmor-cli command that does what this page does</source>
        <translation>复制与此页作用相同的 larmor-cli 命令</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Copied; save the files that it names first: %1</source>
        <translation>已复制；请先保存其中提到的文件：%1</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>已复制：%1</translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation>保存工作区</translation>
    </message>
    <message>
        <source>Save the changes to this workspace?</source>
        <translation>保存对此工作区的更改吗？</translation>
    </message>
    <message>
        <source>Larmor did not close properly. Open the work that was not saved?</source>
        <translation>Larmor 未正常关闭。要打开未保存的工作吗？</translation>
    </message>
    <message>
        <source>A training has not finished. Discard it and close?</source>
        <translation>有训练尚未完成。要丢弃并关闭吗？</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New workspace</source>
        <translation>新建工作区(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a workspace, environment, policy or record</source>
        <translation>打开工作区、环境、策略或记录</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save workspace</source>
        <translation>保存工作区(&amp;S)</translation>
    </message>
    <message>
        <source>Save workspace &amp;as…</source>
        <translation>工作区另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Copy as command</source>
        <translation>复制为命令(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes when Larmor next starts.</source>
        <translation>语言将在 Larmor 下次启动时更改。</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Larmor</source>
        <translation>关于 Larmor(&amp;A)</translation>
    </message>
    <message>
        <source>Larmor %1, a workbench for adaptive Bayesian quantum sensing.

The method builds on Fiderer, Schuff and Braun, PRX Quantum 2, 020303 (2021).

Free software under the GPL, version 3 or later. Policies and code that you export are yours.</source>
        <translation>Larmor %1，自适应贝叶斯量子传感工作台。

本方法基于 Fiderer、Schuff 和 Braun，PRX Quantum 2, 020303 (2021)。

本程序是遵循 GPL 第 3 版或更新版本的自由软件。您导出的策略和代码归您所有。

中文文本为机器翻译。</translation>
    </message>
    <message>
        <source>&amp;Undo change of environment</source>
        <translation>撤销环境更改(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo change of environment</source>
        <translation>重做环境更改(&amp;R)</translation>
    </message>
    <message>
        <source>The Environment page has changes that are neither applied nor saved.</source>
        <translation>“环境”页面有尚未应用、也未保存的更改。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::Plot</name>
    <message>
        <source>A plot. Plus and minus zoom, the arrow keys with Shift pan, 0 resets, and the menu key exports.</source>
        <translation>图表。加号和减号缩放，Shift 加方向键平移，0 复位，菜单键导出。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
    <message>
        <source>%1 − standard error</source>
        <translation>%1 − 标准误</translation>
    </message>
    <message>
        <source>%1 + standard error</source>
        <translation>%1 + 标准误</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>复位视图</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>导出为 %1…</translation>
    </message>
    <message>
        <source>Export plot</source>
        <translation>导出图表</translation>
    </message>
    <message>
        <source>The plot could not be drawn to a file.</source>
        <translation>无法将图表绘制到文件。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::RecordDialog</name>
    <message>
        <source>from the file</source>
        <translation>取自文件</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>How to read the record</source>
        <translation>如何读取记录</translation>
    </message>
    <message>
        <source>The start of the file</source>
        <translation>文件开头</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>The unit of the times, if the header has none.</source>
        <translation>表头未给出时的时间单位。</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Whether 1,250 is one and a quarter or more than a thousand.</source>
        <translation>1,250 表示一又四分之一还是一千多。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>The role of each column: time, shots, ones, outcome, signal, error, phase or skip.</source>
        <translation>各列的含义：time、shots、ones、outcome、signal、error、phase 或 skip。</translation>
    </message>
    <message>
        <source>Shots</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>The shots of each row, if no column has them.</source>
        <translation>没有对应列时每行的重复次数。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::ResultsModel</name>
    <message>
        <source>significant</source>
        <translation>显著</translation>
    </message>
    <message>
        <source>within noise</source>
        <translation>噪声范围内</translation>
    </message>
    <message>
        <source>best</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>Heuristic</source>
        <translation>启发式</translation>
    </message>
    <message>
        <source>Select a row to see its times and its distribution.</source>
        <translation>选择一行以查看其时间和分布。</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Far below the mean if a few episodes go badly.</source>
        <translation>若少数回合很差，则远低于均值。</translation>
    </message>
    <message>
        <source>True error</source>
        <translation>真实误差</translation>
    </message>
    <message>
        <source>The mean squared distance from the truth. It equals the risk if the posterior is right.</source>
        <translation>与真值的均方距离。后验正确时它等于风险。</translation>
    </message>
    <message>
        <source>× limit</source>
        <translation>× 下限</translation>
    </message>
    <message>
        <source>The risk over the tightest lower limit.</source>
        <translation>风险与最紧下限之比。</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>决策耗时</translation>
    </message>
    <message>
        <source>The computing time for choosing one experiment.</source>
        <translation>选择一次实验所需的计算时间。</translation>
    </message>
    <message>
        <source>Gap to best</source>
        <translation>与最优之差</translation>
    </message>
    <message>
        <source>Significant if the paired difference is above three standard errors.</source>
        <translation>配对差超过三个标准误即为显著。</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>回合数</translation>
    </message>
    <message>
        <source>Simulated estimations for each heuristic.</source>
        <translation>每个启发式模拟的估计次数。</translation>
    </message>
    <message>
        <source>The mean posterior variance at the end, with its standard error. With unknown T2, the weighted sum of both variances.</source>
        <translation>结束时后验方差的平均值及其标准误差。T2 未知时为两个方差的加权和。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::SettingsForm</name>
    <message>
        <source>Prior of the frequency</source>
        <translation>频率的先验</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Prior of the decay rate</source>
        <translation>衰减率的先验</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>读出</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>时序</translation>
    </message>
    <message>
        <source>Inference</source>
        <translation>推断</translation>
    </message>
</context>
<context>
    <name>larmor::ui::StartPage</name>
    <message>
        <source>One run: what is known about the frequency</source>
        <translation>单次运行：对频率的已知信息</translation>
    </message>
    <message>
        <source>Many runs: the mean squared error, lower is better</source>
        <translation>多次运行：均方误差，越低越好</translation>
    </message>
    <message>
        <source>Let a network choose each next Ramsey measurement</source>
        <translation>让网络选择每一次 Ramsey 测量</translation>
    </message>
    <message>
        <source>Describe your sensor</source>
        <translation>描述您的传感器</translation>
    </message>
    <message>
        <source>Frequency range, T2, readout and the time you can spend.</source>
        <translation>频率范围、T2、读出以及可用的时间。</translation>
    </message>
    <message>
        <source>Train a policy</source>
        <translation>训练策略</translation>
    </message>
    <message>
        <source>The rule that picks each waiting time. It takes about a minute.</source>
        <translation>选择每个等待时间的规则，约需一分钟。</translation>
    </message>
    <message>
        <source>Compare it</source>
        <translation>进行比较</translation>
    </message>
    <message>
        <source>Against the usual heuristics and the theoretical limit.</source>
        <translation>与常用启发式和理论下限对比。</translation>
    </message>
    <message>
        <source>Export it</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>From the library, as a C header, ONNX or TorchScript.</source>
        <translation>从策略库导出为 C 头文件、ONNX 或 TorchScript。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在开始…</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainPage</name>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Train a policy for this environment; it waits if another training is running</source>
        <translation>为此环境训练策略；若已有训练在运行则排队</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Free the processor; the queue waits too</source>
        <translation>释放处理器；队列也会等待</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Go on with a paused or stopped training</source>
        <translation>继续已暂停或已停止的训练</translation>
    </message>
    <message>
        <source>Stop and keep</source>
        <translation>停止并保留</translation>
    </message>
    <message>
        <source>End the training and put its best policy into the library</source>
        <translation>结束训练并将其最优策略放入库中</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>End the training and keep nothing</source>
        <translation>结束训练且不保留任何结果</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Validation risk</source>
        <translation>验证风险</translation>
    </message>
    <message>
        <source>The final risk on episodes that training does not learn from.</source>
        <translation>在不用于学习的回合上的最终风险。</translation>
    </message>
    <message>
        <source>KL divergence</source>
        <translation>KL 散度</translation>
    </message>
    <message>
        <source>How far each TRPO iteration moves the policy.</source>
        <translation>每次 TRPO 迭代使策略移动的幅度。</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>熵</translation>
    </message>
    <message>
        <source>How widely the method still explores.</source>
        <translation>方法仍在探索的广度。</translation>
    </message>
    <message>
        <source>Explained variance</source>
        <translation>解释方差</translation>
    </message>
    <message>
        <source>How well TRPO predicts the final risk; 1 is perfect.</source>
        <translation>TRPO 对最终风险的预测程度；1 为完美。</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>图表显示的内容</translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation>训练任务</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>pausing</source>
        <translation>正在暂停</translation>
    </message>
    <message>
        <source>stopping</source>
        <translation>正在停止</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>已丢弃</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Add to the queue</source>
        <translation>加入队列</translation>
    </message>
    <message>
        <source>Press Train to see a network learn.</source>
        <translation>按“训练”即可看到网络学习。</translation>
    </message>
    <message>
        <source>The risks to beat. Press Train.</source>
        <translation>需要超越的风险。请按“训练”。</translation>
    </message>
    <message>
        <source>Training time (s)</source>
        <translation>训练时间 (s)</translation>
    </message>
    <message>
        <source>Discard this training? Stop and keep would save its best policy.</source>
        <translation>要放弃此训练吗？“停止并保留”会保存其最佳策略。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingForm</name>
    <message>
        <source>TRPO (best)</source>
        <translation>TRPO（最佳）</translation>
    </message>
    <message>
        <source>Cross-entropy</source>
        <translation>交叉熵</translation>
    </message>
    <message>
        <source>Fast (exportable)</source>
        <translation>快速（可导出）</translation>
    </message>
    <message>
        <source>Guided (lowest risk)</source>
        <translation>引导（风险最低）</translation>
    </message>
    <message>
        <source>The paper&apos;s</source>
        <translation>论文方案</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>TRPO follows the gradient of the risk. The cross-entropy method tries random networks and keeps the best.</source>
        <translation>TRPO 沿风险的梯度前进。交叉熵方法尝试随机网络并保留最优者。</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>A fast policy decides in a microsecond and can run on a controller. A guided one steers a look-ahead, and runs in Larmor.</source>
        <translation>快速策略一微秒内作出决定，可在控制器上运行。引导型策略引导前瞻搜索，在 Larmor 中运行。</translation>
    </message>
    <message>
        <source>Time budget</source>
        <translation>时间预算</translation>
    </message>
    <message>
        <source>A minute is enough for most sensors; more gains a few percent.</source>
        <translation>对大多数传感器一分钟已足够；更久只能提升几个百分点。</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Larmor&apos;s features, outputs and reward, or the paper&apos;s, which need hours.</source>
        <translation>Larmor 的特征、输出和奖励，或论文中的（需要数小时）。</translation>
    </message>
    <message>
        <source>Imitate first</source>
        <translation>先模仿</translation>
    </message>
    <message>
        <source>A heuristic that the network copies before TRPO starts.</source>
        <translation>TRPO 开始前网络所模仿的启发式。</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>起始策略</translation>
    </message>
    <message>
        <source>A policy from the library whose network is trained further.</source>
        <translation>库中的策略，其网络将被继续训练。</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>End each run after this many iterations, even if time is left.</source>
        <translation>即使还有时间，每轮也在这么多次迭代后结束。</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>轮次</translation>
    </message>
    <message>
        <source>Independent runs that share the time budget; the best is kept.</source>
        <translation>共用时间预算的独立轮次；保留最优者。</translation>
    </message>
    <message>
        <source>Adaptive variance</source>
        <translation>自适应方差</translation>
    </message>
    <message>
        <source>Let the paper&apos;s cross-entropy method adapt its variance.</source>
        <translation>让论文的交叉熵方法自适应其方差。</translation>
    </message>
    <message>
        <source>Warm-up</source>
        <translation>预热</translation>
    </message>
    <message>
        <source>Experiments that a conventional heuristic picks before the network takes over.</source>
        <translation>网络接管前由常规启发式选择的实验次数。</translation>
    </message>
    <message>
        <source>Warm-up with</source>
        <translation>预热方法</translation>
    </message>
    <message>
        <source>The heuristic of the warm-up.</source>
        <translation>预热所用的启发式。</translation>
    </message>
</context>
<context>
    <name>larmor::ui::TrainingQueue</name>
    <message>
        <source>Iteration %1</source>
        <translation>第 %1 次迭代</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Workbench for adaptive Bayesian quantum sensing</source>
        <translation>自适应贝叶斯量子传感工作台</translation>
    </message>
    <message>
        <source>Workspaces, environments, policies or records to open</source>
        <translation>要打开的工作区、环境、策略或记录</translation>
    </message>
    <message>
        <source>There is no display. larmor-cli works without one.</source>
        <translation>没有显示设备。larmor-cli 无需显示设备即可使用。</translation>
    </message>
</context>
</TS>
